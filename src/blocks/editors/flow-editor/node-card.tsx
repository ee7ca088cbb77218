import { Handle, Position, type Node, type NodeProps } from '@xyflow/react';
import { GitBranch, Play, TriangleAlert, Zap } from 'lucide';
import type { ReactNode } from 'react';
import type { Translator } from '../../../i18n/shell/translator.ts';
import { own } from '../../../lib/values.ts';
import { useDirection } from '../../../theme/hooks.ts';
import { Glyph, type IconShapes } from '../../../ui/icons/glyph.tsx';
import { NODE_SIZE, NODE_TYPES } from './model.ts';

export type CardNode = Node<{ type: string; typeName: string; name: string; flags: string[] }>;

const LOOKS: Readonly<Record<string, { tone: string; shapes: IconShapes }>> = {
  trigger: { tone: 'success', shapes: Zap },
  condition: { tone: 'warning', shapes: GitBranch },
  action: { tone: 'info', shapes: Play },
};

export const shapesOf = (type: string): IconShapes => own(LOOKS, type)?.shapes ?? Play;

export function typeNameOf(type: string, { ui }: Translator): string {
  const known = NODE_TYPES.find((name) => name === type);
  return known ? ui(`flow.type.${known}`) : type;
}

export function NodeCard({
  data: { type, typeName, name, flags },
  selected,
  isConnectable,
}: NodeProps<CardNode>): ReactNode {
  return (
    // The canvas itself is always left to right.
    <div
      dir={useDirection()}
      data-tone={own(LOOKS, type)?.tone ?? 'neutral'}
      style={{ width: NODE_SIZE.width }}
      className={`rounded-lg border bg-card shadow-xs ${selected ? 'border-accent ring-1 ring-accent' : ''}`}
    >
      <Handle
        type="target"
        position={Position.Top}
        isConnectable={isConnectable && type !== 'trigger'}
        className={type === 'trigger' ? 'invisible' : undefined}
      />
      <div className="flex items-center gap-2.5 p-2.5">
        <span className="grid size-8 shrink-0 place-items-center rounded-md bg-(--tone)/10 text-(--tone)">
          <Glyph shapes={shapesOf(type)} />
        </span>
        <div className="min-w-0">
          <p className="truncate text-xs text-muted-foreground">{typeName}</p>
          <p className="line-clamp-2 leading-tight font-medium">
            <bdi>{name}</bdi>
          </p>
        </div>
      </div>
      {flags.map((flag) => (
        <p key={flag} className="flex items-center gap-1.5 border-t px-2.5 py-1 text-xs text-warning">
          <Glyph shapes={TriangleAlert} className="size-3" />
          {flag}
        </p>
      ))}
      <Handle type="source" position={Position.Bottom} isConnectable={isConnectable} />
    </div>
  );
}
