import { CircleAlert, Inbox, Lock, SearchX } from 'lucide';
import type { ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { emptyState, type EmptyStateData } from './reader.ts';

const VARIANTS = {
  'first-use': { shapes: Inbox, message: 'common.empty' },
  'no-results': { shapes: SearchX, message: 'empty.no_results' },
  error: { shapes: CircleAlert, message: 'empty.error' },
  permission: { shapes: Lock, message: 'empty.permission' },
} as const;

export default defineBlock(emptyState, EmptyState);

function EmptyState({ block }: BlockProps<EmptyStateData>): ReactNode {
  const { ui, label } = useTranslator();
  const { variant, icon, description, cta, ctaSecondary } = block.data;
  const { shapes, message } = VARIANTS[variant];
  const iconClass = cx('size-5', variant === 'error' && 'text-destructive');
  const ownTitle = label(block.data.title);
  const title = ownTitle === block.title ? '' : ownTitle;
  const main = variant !== 'permission' && cta?.label && <ActionButton action={cta} intent="primary" />;
  const secondary = ctaSecondary?.label && <ActionButton action={ctaSecondary} />;

  return (
    <EmptyPanel
      icon={
        icon ? <Icon name={icon} className={iconClass} /> : <Glyph shapes={shapes} className={iconClass} />
      }
      title={title}
      description={label(description) || (title ? undefined : ui(message))}
    >
      {(main || secondary) && (
        <>
          {main}
          {secondary}
        </>
      )}
    </EmptyPanel>
  );
}
