import { Graph, layout } from '@dagrejs/dagre';
import * as v from 'valibot';
import { read } from '../../../contract/read.ts';
import { isDictionary, type Dictionary } from '../../../lib/values.ts';
import { newId } from '../shared/keeping.ts';
import { flowEdge, flowNode, type FlowEdge, type FlowNode } from './reader.ts';

export interface Flow {
  nodes: FlowNode[];
  edges: FlowEdge[];
}

export const NODE_TYPES = ['trigger', 'condition', 'action'] as const;
export const NODE_SIZE = { width: 200, height: 64 };
/** What each flag adds to a node's height. */
export const FLAG_HEIGHT = 25;
const GAP = 48;

export const positionOf = ({ position }: FlowNode): { x: number; y: number } => ({
  x: position?.x ?? 0,
  y: position?.y ?? 0,
});

/** React Flow's own nodes keep the label in `data`. */
const hasLabelInData = (sent: Dictionary): boolean =>
  isDictionary(sent.data) && 'label' in sent.data && !('label' in sent);

export function edited(node: FlowNode, { label, ...changes }: Dictionary): FlowNode {
  const sent = node.asSent();
  const named =
    label === undefined
      ? {}
      : hasLabelInData(sent)
        ? { data: { ...(sent.data as Dictionary), label } }
        : { label };
  return read(flowNode, { ...sent, ...changes, ...named }).value ?? node;
}

/** Lays out the nodes that have no position, beside those that have one. */
export function withPositions({ nodes, edges }: Flow): Flow {
  const isPlaced = ({ position }: FlowNode): boolean => position?.x !== undefined && position.y !== undefined;
  const loose = nodes.filter((node) => !isPlaced(node));
  if (loose.length === 0) return { nodes, edges };

  const graph = new Graph().setGraph({ nodesep: GAP, ranksep: GAP });
  for (const { id } of loose) graph.setNode(id, { ...NODE_SIZE });
  for (const { source, target } of edges)
    if (graph.hasNode(source) && graph.hasNode(target)) graph.setEdge(source, target, {});
  layout(graph);

  const placed = nodes.filter(isPlaced).map(positionOf);
  const left = placed.length > 0 ? Math.max(...placed.map(({ x }) => x)) + NODE_SIZE.width + GAP : 0;
  const top = placed.length > 0 ? Math.min(...placed.map(({ y }) => y)) : 0;
  const place = (node: FlowNode): FlowNode => {
    const { x, y } = graph.node(node.id) as { x: number; y: number };
    return edited(node, {
      position: {
        x: Math.round(left + x - NODE_SIZE.width / 2),
        y: Math.round(top + y - NODE_SIZE.height / 2),
      },
    });
  };
  return { edges, nodes: nodes.map((node) => (isPlaced(node) ? node : place(node))) };
}

/** A new node, in the shape of the others, at the first free place below `near`. */
export function newNode({ nodes }: Flow, type: string, label: string, near: FlowNode | undefined): FlowNode {
  const position = near
    ? { x: positionOf(near).x, y: positionOf(near).y + NODE_SIZE.height + 2 * FLAG_HEIGHT + GAP }
    : { x: 0, y: 0 };
  const overlaps = (other: FlowNode): boolean =>
    Math.abs(positionOf(other).x - position.x) < NODE_SIZE.width &&
    Math.abs(positionOf(other).y - position.y) < NODE_SIZE.height + 2 * FLAG_HEIGHT;
  while (nodes.some(overlaps)) position.x += NODE_SIZE.width + GAP;
  const named = nodes.some((node) => hasLabelInData(node.asSent())) ? { data: { label } } : { label };
  return v.parse(flowNode, { id: newId('node'), type, position, ...named });
}

export function canConnect({ nodes, edges }: Flow, source: string, target: string): boolean {
  const isTrigger = nodes.some(({ id, type }) => id === target && type === 'trigger');
  return (
    source !== target && !isTrigger && edges.every((edge) => edge.source !== source || edge.target !== target)
  );
}

export function connected(flow: Flow, source: string, target: string): Flow {
  const idOf = (wanted: string): unknown => flow.nodes.find(({ id }) => id === wanted)?.asSent().id;
  const id = newId('edge');
  return {
    ...flow,
    edges: [...flow.edges, v.parse(flowEdge, { id, source: idOf(source), target: idOf(target) })],
  };
}

export function withoutNode({ nodes, edges }: Flow, id: string): Flow {
  return {
    nodes: nodes.filter((node) => node.id !== id),
    edges: edges.filter(({ source, target }) => source !== id && target !== id),
  };
}

export type Flag = 'unreachable' | 'unnamed' | 'dead_end';

/** What is wrong with each node: no trigger leads to it, it has no name, or it should lead on and does not. */
export function flagsOf({ nodes, edges }: Flow): Map<string, Flag[]> {
  const next = new Map(nodes.map(({ id }): [string, string[]] => [id, []]));
  for (const { source, target } of edges) if (next.has(target)) next.get(source)?.push(target);
  // A flow in the backend's own types has no triggers, and starts wherever nothing leads in.
  const isOurs = nodes.some(({ type }) => NODE_TYPES.some((known) => known === type));
  const led = new Set([...next.values()].flat());
  const reached = new Set(
    nodes.filter(({ id, type }) => (isOurs ? type === 'trigger' : !led.has(id))).map(({ id }) => id),
  );
  for (const id of reached) for (const target of next.get(id) ?? []) reached.add(target);

  return new Map(
    nodes.map(({ id, type, label }) => {
      const found = {
        unreachable: !reached.has(id),
        unnamed: typeof label === 'string' && label.trim() === '',
        dead_end: ['trigger', 'condition'].includes(type) && next.get(id)?.length === 0,
      };
      return [id, (Object.keys(found) as Flag[]).filter((flag) => found[flag])];
    }),
  );
}
