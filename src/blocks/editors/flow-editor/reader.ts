import * as v from 'valibot';
import { label, labelOrEmpty } from '../../../contract/label.ts';
import { list, number, shape, text } from '../../../contract/schema.ts';
import { isDictionary } from '../../../lib/values.ts';
import { keeping, savingEntries } from '../shared/keeping.ts';
import type { Extent } from '../shared/limits.ts';

export const flowNode = keeping(
  {
    id: text,
    type: v.optional(text, 'action'),
    label: labelOrEmpty,
    position: v.optional(shape({ x: v.optional(number), y: v.optional(number) })),
  },
  (raw) => ({ label: raw.label ?? (isDictionary(raw.data) ? raw.data.label : undefined) }),
);

export const flowEdge = keeping({
  id: v.optional(text),
  source: text,
  target: text,
  label: v.optional(label),
});

export const flowEditor = keeping({ ...savingEntries, nodes: list(flowNode), edges: list(flowEdge) });

export type FlowData = v.InferOutput<typeof flowEditor>;
export type FlowNode = v.InferOutput<typeof flowNode>;
export type FlowEdge = v.InferOutput<typeof flowEdge>;

export function extentOfFlow({ nodes, edges }: Pick<FlowData, 'nodes' | 'edges'>): Extent {
  return { counts: { nodes: nodes.length, edges: edges.length }, lists: [nodes] };
}
