import { ReactFlowProvider, useReactFlow } from '@xyflow/react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { BlockProps } from '../../../registry/registries.ts';
import { Button } from '../../../ui/button.tsx';
import { EmptyMessage } from '../../../ui/empty-message.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { Pill } from '../../../ui/pill.tsx';
import { Select } from '../../../ui/select.tsx';
import { defineBlock } from '../../shared/define-block.tsx';
import { Frame, Setting } from '../shared/frame.tsx';
import { refusalOf } from '../shared/limits.ts';
import { useEditor } from '../shared/use-editor.ts';
import { Canvas, FIT, type Selection } from './canvas.tsx';
import { canConnect, connected, flagsOf, newNode, NODE_TYPES, withPositions, type Flow } from './model.ts';
import { shapesOf, typeNameOf } from './node-card.tsx';
import { extentOfFlow, flowEditor, type FlowData } from './reader.ts';
import { StepSettings } from './step-settings.tsx';

type Props = BlockProps<FlowData> & { isPartial: boolean };

export default defineBlock(flowEditor, (props: Props) => (
  <ReactFlowProvider>
    <FlowEditor {...props} />
  </ReactFlowProvider>
));

function FlowEditor({ block: { data }, isPartial }: Props): ReactNode {
  const translator = useTranslator();
  const { ui, label, format } = translator;
  const isRefused = refusalOf(extentOfFlow(data), translator) !== undefined;
  const editor = useEditor({
    sent: useMemo((): Flow => (isRefused ? data : withPositions(data)), [data, isRefused]),
    data,
    isPartial,
    extentOf: extentOfFlow,
    write: ({ nodes, edges }) => ({
      nodes: nodes.map((node) => node.asSent()),
      edges: edges.map((edge) => edge.asSent()),
    }),
  });
  const { value: flow, canEdit } = editor;
  const flags = useMemo(() => flagsOf(flow), [flow]);
  const flagged = [...flags.values()].filter(({ length }) => length > 0).length;
  const [selection, setSelection] = useState<Selection>({});
  const selected = flow.nodes.find(({ id }) => id === selection.node);

  const { fitView } = useReactFlow();
  const count = useRef(flow.nodes.length);
  useEffect(() => {
    // A step that was added may lie outside the view.
    if (flow.nodes.length > count.current) void fitView(FIT);
    count.current = flow.nodes.length;
  }, [flow.nodes.length, fitView]);

  /** After the selected step, and connected to it. */
  function add(type: string): void {
    const node = newNode(flow, type, '', selected ?? flow.nodes.at(-1));
    const next = { ...flow, nodes: [...flow.nodes, node] };
    editor.change(
      selected && canConnect(next, selected.id, node.id) ? connected(next, selected.id, node.id) : next,
      { say: ui('editor.added'), focus: '[data-step-name]' },
    );
    setSelection({ node: node.id });
  }

  const tools = (
    <>
      {canEdit &&
        NODE_TYPES.map((type) => (
          <Button
            key={type}
            size="sm"
            icon={<Glyph shapes={shapesOf(type)} className="size-3.5 text-muted-foreground" />}
            onClick={() => add(type)}
          >
            {ui(`flow.add.${type}`)}
          </Button>
        ))}
      {flagged > 0 && <Pill tone="warning">{ui('flow.flagged', { count: format.number(flagged) })}</Pill>}
    </>
  );

  return (
    <Frame editor={editor} tools={tools}>
      {flow.nodes.length === 0 ? (
        <EmptyMessage />
      ) : (
        <div
          className={`grid grid-cols-1 overflow-hidden rounded-b-lg ${canEdit ? '@2xl:grid-cols-[minmax(0,1fr)_16rem]' : ''}`}
        >
          <Canvas {...{ editor, flags, selection }} onSelect={setSelection} />
          {canEdit && (
            <div className="grid grid-cols-1 content-start gap-3 p-3 @max-2xl:border-t @2xl:max-h-112 @2xl:overflow-y-auto @2xl:border-s">
              <Setting name={ui('flow.step')}>
                <Select
                  value={selected?.id ?? ''}
                  onChange={({ target }) => setSelection({ node: target.value })}
                >
                  <option value="">{ui('flow.choose')}</option>
                  {flow.nodes.map((node) => (
                    <option key={node.id} value={node.id}>
                      {label(node.label) || typeNameOf(node.type, translator)}
                    </option>
                  ))}
                </Select>
              </Setting>
              {selected ? (
                <StepSettings editor={editor} node={selected} />
              ) : (
                <p className="text-xs text-muted-foreground">{ui('flow.hint')}</p>
              )}
            </div>
          )}
        </div>
      )}
    </Frame>
  );
}
