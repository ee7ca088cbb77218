import {
  Background,
  MarkerType,
  ReactFlow,
  useReactFlow,
  type Edge,
  type OnNodesChange,
} from '@xyflow/react';
import { Maximize, ZoomIn, ZoomOut } from 'lucide';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { adopting } from '../../../lib/style-sheet.ts';
import { own } from '../../../lib/values.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import type { Editor } from '../shared/use-editor.ts';
import {
  canConnect,
  connected,
  edited,
  FLAG_HEIGHT,
  NODE_SIZE,
  positionOf,
  withoutNode,
  type Flag,
  type Flow,
} from './model.ts';
import { NodeCard, typeNameOf, type CardNode } from './node-card.tsx';
import css from '../../../styles/flow.css?inline';

const adoptStyles = adopting(css, '--xy-');
const TYPES = { card: NodeCard };
export const FIT = { maxZoom: 1, padding: '32px' } as const;

export interface Selection {
  node?: string;
  /** Its place in the list, since an edge need have no id. */
  edge?: number;
}

interface CanvasProps {
  editor: Editor<Flow>;
  flags: ReadonlyMap<string, Flag[]>;
  selection: Selection;
  onSelect: (selection: Selection) => void;
}

export function Canvas({ editor, flags, selection, onSelect }: CanvasProps): ReactNode {
  const translator = useTranslator();
  const { ui, label, format } = translator;
  const { zoomIn, zoomOut, fitView } = useReactFlow();
  const { value: flow, canEdit, change } = editor;
  // What React Flow knows and the flow does not: each node's size, and where one is during a drag.
  const [sizes, setSizes] = useState<Record<string, CardNode['measured']>>({});
  const [dragged, setDragged] = useState<Record<string, CardNode['position']>>({});

  const resting = useMemo(
    () =>
      flow.nodes.map((node): CardNode => {
        const data = {
          type: node.type,
          typeName: typeNameOf(node.type, translator),
          name: translator.label(node.label),
          flags: (flags.get(node.id) ?? []).map((flag) => translator.ui(`flow.flag.${flag}`)),
        };
        const ariaLabel = [data.typeName, data.name, ...data.flags].filter(Boolean).join('. ');
        return {
          id: node.id,
          type: 'card',
          position: positionOf(node),
          data,
          ariaLabel,
          selected: node.id === selection.node,
          measured: own(sizes, node.id),
          initialWidth: NODE_SIZE.width,
          initialHeight: NODE_SIZE.height + data.flags.length * FLAG_HEIGHT,
        };
      }),
    [flow.nodes, flags, selection.node, sizes, translator],
  );
  const nodes = useMemo(
    () =>
      resting.map((node) =>
        own(dragged, node.id) ? { ...node, position: dragged[node.id] ?? node.position } : node,
      ),
    [resting, dragged],
  );
  const edges = useMemo(() => {
    const names = new Map(flow.nodes.map((node) => [node.id, label(node.label)]));
    return flow.edges.flatMap(({ source, target, label: text }, index): Edge[] => {
      if (!names.has(source) || !names.has(target)) return [];
      const ariaLabel = ui('flow.edge', { source: names.get(source), target: names.get(target) });
      return [
        {
          id: String(index),
          source,
          target,
          ariaLabel,
          label: label(text) || undefined,
          type: 'smoothstep',
          selected: index === selection.edge,
          markerEnd: { type: MarkerType.ArrowClosed },
        },
      ];
    });
  }, [flow, selection.edge, ui, label]);

  const onNodesChange: OnNodesChange<CardNode> = (changes) => {
    const measured = changes.getByType('dimensions').map(({ id, dimensions }) => [id, dimensions] as const);
    if (measured.length > 0) setSizes((last) => ({ ...last, ...Object.fromEntries(measured) }));
    const chosen = changes.getByType('select').find(({ selected }) => selected);
    if (chosen) onSelect({ node: chosen.id });

    const [move] = changes.getByType('position');
    const node = flow.nodes.find(({ id }) => id === move?.id);
    if (!move?.position || !node) return;
    setDragged(move.dragging ? { [node.id]: move.position } : {});
    if (move.dragging) return;
    const position = { x: Math.round(move.position.x), y: Math.round(move.position.y) };
    const say = ui('flow.moved', {
      name: label(node.label),
      x: format.number(position.x),
      y: format.number(position.y),
    });
    // Steps by key are undone together.
    change(
      { ...flow, nodes: flow.nodes.with(flow.nodes.indexOf(node), edited(node, { position })) },
      { say, run: own(dragged, node.id) ? undefined : `move ${node.id}` },
    );
  };

  /** Not React Flow's own, which listens on the whole document. */
  function onKeyDown({ key }: KeyboardEvent): void {
    if (!canEdit || !['Delete', 'Backspace'].includes(key)) return;
    const said = { say: ui('editor.removed'), focus: '[data-canvas]' };
    if (selection.node !== undefined) change(withoutNode(flow, selection.node), said);
    else if (selection.edge !== undefined)
      change({ ...flow, edges: flow.edges.toSpliced(selection.edge, 1) }, said);
    onSelect({});
  }

  const help = ui(canEdit ? 'flow.keys' : 'editor.read_only');
  return (
    <div ref={adoptStyles} data-canvas="" tabIndex={-1} className="relative h-112 min-w-0 outline-none">
      <ReactFlow
        {...{ nodes, edges, onNodesChange, onKeyDown }}
        aria-label={ui('flow.label')}
        nodeTypes={TYPES}
        fitView
        fitViewOptions={FIT}
        minZoom={0.1}
        defaultMarkerColor={null}
        nodesDraggable={canEdit}
        nodesConnectable={canEdit}
        deleteKeyCode={null}
        selectionKeyCode={null}
        multiSelectionKeyCode={null}
        panActivationKeyCode={null}
        // The wheel scrolls the page. With Ctrl, or a pinch, it zooms.
        zoomOnScroll={false}
        preventScrolling={false}
        ariaLabelConfig={{
          'node.a11yDescription.default': help,
          'node.a11yDescription.keyboardDisabled': help,
          'edge.a11yDescription.default': help,
          'node.a11yDescription.ariaLiveMessage': () => '',
        }}
        isValidConnection={({ source, target }) => canConnect(flow, source, target)}
        onConnect={({ source, target }) =>
          change(connected(flow, source, target), { say: ui('flow.connected') })
        }
        onEdgesChange={(changes) =>
          changes
            .getByType('select')
            .forEach(({ id, selected }) => selected && onSelect({ edge: Number(id) }))
        }
        onPaneClick={() => onSelect({})}
      >
        <Background gap={20} />
      </ReactFlow>
      <div className="absolute bottom-2 left-2 flex rounded-md border bg-card">
        <IconButton name={ui('flow.zoom_in')} shapes={ZoomIn} onClick={() => void zoomIn()} />
        <IconButton name={ui('flow.zoom_out')} shapes={ZoomOut} onClick={() => void zoomOut()} />
        <IconButton name={ui('flow.fit')} shapes={Maximize} onClick={() => void fitView(FIT)} />
      </div>
    </div>
  );
}
