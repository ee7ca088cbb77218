import { ChevronDown } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { FieldView } from './field-view.tsx';
import type { FormTabsProps } from './form-tabs.tsx';
import { fieldsOf, type FormNode } from './reader.ts';
import type { FormField } from './typed-schema.ts';

/** Conditions may hide every field of a section or a group. */
const HIDDEN_WHEN_EMPTY = 'not-has-data-field:hidden';

/** Fields stand two abreast where there is room for that. */
export const FIELD_GRID = 'grid grid-cols-1 gap-4 @4xl:grid-cols-2';

const FormTabs = onDemand<FormTabsProps>(
  () => import('./form-tabs.tsx'),
  () => <Skeleton />,
);

interface NodesProps {
  nodes: readonly FormNode<FormField>[];
  /** The fields of the current step. */
  shown: readonly FormField[];
}

export function Nodes({ nodes, shown }: NodesProps): ReactNode {
  return nodes.map((node, index) => {
    // A heading goes with the field that follows it.
    const lead =
      node.kind === 'header' ? fieldsOf(nodes.slice(index))[0] : node.kind === 'field' ? node : undefined;
    if (lead && !shown.includes(lead)) return null;
    return <NodeView key={`${index}:${node.kind === 'field' ? node.key : ''}`} node={node} shown={shown} />;
  });
}

function NodeView({ node, shown }: { node: FormNode<FormField> } & Pick<NodesProps, 'shown'>): ReactNode {
  const { label } = useTranslator();
  if (node.kind === 'field') return <FieldView field={node} />;
  if (node.kind === 'tabs') {
    const draw: FormTabsProps['draw'] = (children) => (
      <div className={FIELD_GRID}>
        <Nodes nodes={children} shown={shown} />
      </div>
    );
    return (
      <div className="col-span-full empty:hidden">
        <FormTabs id={node.id} sections={node.children} shown={shown} draw={draw} />
      </div>
    );
  }

  const heading = node.kind !== 'group' && label(node.label) && (
    <h2 className="col-span-full min-w-0 font-semibold not-first:mt-2">
      <bdi>{label(node.label)}</bdi>
    </h2>
  );
  if (node.kind === 'header') return heading;

  const grid =
    node.kind === 'group' ? cx('grid grid-cols-1 gap-4', node.columns > 1 && '@md:grid-cols-2') : FIELD_GRID;
  const children = (
    <div className={cx('col-span-full', grid, HIDDEN_WHEN_EMPTY)}>
      <Nodes nodes={node.children} shown={shown} />
    </div>
  );
  if (node.kind === 'group' || !heading) return children;

  return (
    <details
      open={!node.defaultCollapsed}
      className={cx(
        'col-span-full [:not([role=status])+&]:mt-1 [:not([role=status])+&]:border-t [:not([role=status])+&]:pt-4',
        HIDDEN_WHEN_EMPTY,
      )}
    >
      <summary className="flex min-h-6 items-center justify-between gap-2 rounded-xs [[open]>&]:mb-3 [[open]>&>svg]:rotate-180">
        {heading}
        <Glyph shapes={ChevronDown} className="size-4 text-muted-foreground" />
      </summary>
      {children}
    </details>
  );
}
