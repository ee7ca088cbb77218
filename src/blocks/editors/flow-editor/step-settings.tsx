import type { ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { Dictionary } from '../../../lib/values.ts';
import { Button } from '../../../ui/button.tsx';
import { CONTROL } from '../../../ui/control-look.ts';
import { Select } from '../../../ui/select.tsx';
import { TextInput } from '../../../ui/text-input.tsx';
import { RemoveButton, Setting } from '../shared/frame.tsx';
import type { Editor } from '../shared/use-editor.ts';
import { canConnect, connected, edited, NODE_TYPES, withoutNode, type Flow } from './model.ts';
import { typeNameOf } from './node-card.tsx';
import type { FlowNode } from './reader.ts';

/** All that a drag on the canvas does to a step's connections, in plain controls. */
export function StepSettings({
  editor: { value: flow, change },
  node,
}: {
  editor: Editor<Flow>;
  node: FlowNode;
}): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const nameOf = (id: string): string => label(flow.nodes.find((other) => other.id === id)?.label) || id;
  const set = (changes: Dictionary, run?: string): void =>
    change({ ...flow, nodes: flow.nodes.with(flow.nodes.indexOf(node), edited(node, changes)) }, { run });
  const open = flow.nodes.filter(({ id }) => canConnect(flow, node.id, id));
  const removed = { say: ui('editor.removed') };

  return (
    <>
      <Setting name={ui('flow.name')}>
        <TextInput
          data-step-name=""
          dir="auto"
          className={CONTROL}
          value={label(node.label)}
          onChange={(text) => set({ label: text }, node.id)}
        />
      </Setting>
      <Setting name={ui('flow.type')}>
        <Select value={node.type} onChange={({ target }) => set({ type: target.value })}>
          {[...new Set([...NODE_TYPES, node.type])].map((type) => (
            <option key={type} value={type}>
              {typeNameOf(type, translator)}
            </option>
          ))}
        </Select>
      </Setting>
      <div role="group" aria-label={ui('flow.leads_to')} className="space-y-1">
        <p className="text-xs font-medium text-muted-foreground">{ui('flow.leads_to')}</p>
        {flow.edges.map(
          ({ source, target }, index) =>
            source === node.id && (
              <div key={index} className="flex items-center justify-between gap-1">
                <bdi className="min-w-0">{nameOf(target)}</bdi>
                <RemoveButton
                  name={ui('flow.edge', { source: nameOf(source), target: nameOf(target) })}
                  onClick={() => change({ ...flow, edges: flow.edges.toSpliced(index, 1) }, removed)}
                />
              </div>
            ),
        )}
        <form
          className="flex gap-1.5"
          onSubmit={(event) => {
            event.preventDefault();
            const target = new FormData(event.currentTarget).get('target');
            if (typeof target === 'string')
              change(connected(flow, node.id, target), { say: ui('flow.connected') });
          }}
        >
          <Select name="target" aria-label={ui('flow.connect_to')} boxClassName="min-w-0 flex-1">
            {open.map(({ id }) => (
              <option key={id} value={id}>
                {nameOf(id)}
              </option>
            ))}
          </Select>
          <Button type="submit" aria-disabled={open.length === 0}>
            {ui('flow.connect')}
          </Button>
        </form>
      </div>
      <Button intent="danger" onClick={() => change(withoutNode(flow, node.id), removed)}>
        {ui('flow.delete')}
      </Button>
    </>
  );
}
