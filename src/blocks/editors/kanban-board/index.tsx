import { CalendarDays } from 'lucide';
import { memo, type ReactNode } from 'react';
import { toneOfStatus } from '../../../contract/tone.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { Link } from '../../../links/link.tsx';
import type { BlockProps } from '../../../registry/registries.ts';
import { EmptyMessage } from '../../../ui/empty-message.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { Pill } from '../../../ui/pill.tsx';
import { Time } from '../../../ui/time.tsx';
import { defineBlock } from '../../shared/define-block.tsx';
import { Board, Grip, ITEM, LIST } from '../reorder/index.tsx';
import { Frame } from '../shared/frame.tsx';
import { useEditor } from '../shared/use-editor.ts';
import { describeMove, moved, outline, write } from './model.ts';
import { extentOfBoard, kanbanBoard, type Card, type Column, type KanbanData } from './reader.ts';

export default defineBlock(kanbanBoard, KanbanBoard);

function KanbanBoard({
  block: { data, title },
  isPartial,
}: BlockProps<KanbanData> & { isPartial: boolean }): ReactNode {
  const { ui } = useTranslator();
  const editor = useEditor({
    sent: data.columns,
    data,
    // A card that could not be read would make every position after it wrong.
    isPartial,
    write,
    extentOf: extentOfBoard,
    eachStep:
      data.moveEndpoint === undefined
        ? undefined
        : { endpoint: data.moveEndpoint, describe: describeMove, outline },
  });

  return (
    <Frame
      editor={editor}
      tools={
        editor.canEdit && (
          <p className="min-w-0 flex-1 basis-40 text-xs text-muted-foreground">{ui('kanban.hint')}</p>
        )
      }
    >
      {editor.value.length === 0 ? (
        <EmptyMessage />
      ) : (
        <Board
          editor={editor}
          move={moved}
          role="group"
          aria-label={title ?? ui('kanban.label')}
          tabIndex={0}
          className="relative flex gap-3 overflow-x-auto p-3 -outline-offset-2"
        >
          {editor.value.map((column) => (
            <ColumnView key={column.id} column={column} canEdit={editor.canEdit} />
          ))}
        </Board>
      )}
    </Frame>
  );
}

const ColumnView = memo(function ColumnView({
  column,
  canEdit,
}: {
  column: Column;
  canEdit: boolean;
}): ReactNode {
  const { label, format } = useTranslator();
  const name = label(column.title) || column.id;
  return (
    <div data-list-area="" className="flex max-w-80 min-w-48 flex-1 flex-col rounded-lg bg-foreground/4">
      <p className="flex items-center gap-2 px-3 pt-2.5 font-medium">
        <bdi className="min-w-0">{name}</bdi>
        <span className="text-xs text-muted-foreground tabular-nums">
          {format.number(column.cards.length)}
        </span>
      </p>
      <ul
        data-list={column.id}
        data-name={name}
        aria-label={name}
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- without grips, nothing else lets the keys scroll it
        tabIndex={canEdit ? undefined : 0}
        className={`${LIST} relative max-h-[65dvh] flex-1 overflow-y-auto rounded-lg p-2`}
      >
        {column.cards.map((card) => (
          <CardView key={card.id} card={card} canEdit={canEdit} />
        ))}
      </ul>
    </div>
  );
});

const CardView = memo(
  function CardView({ card, canEdit }: { card: Card; canEdit: boolean }): ReactNode {
    const { label } = useTranslator();
    const [name, status] = [label(card.title) || card.id, label(card.status)];
    return (
      <li
        data-item={card.id}
        data-name={name}
        data-drags=""
        className={`${ITEM} flex shrink-0 items-start rounded-md border bg-card ps-3 pe-1 [contain-intrinsic-size:auto_4.5rem] [content-visibility:auto] ${canEdit ? 'cursor-grab select-none' : ''}`}
      >
        <div className="min-w-0 flex-1 space-y-1 py-2 pe-1">
          <Link href={card.href} draggable={false} className="block font-medium [&:any-link]:hover:underline">
            <bdi>{name}</bdi>
          </Link>
          {card.description && (
            <p className="line-clamp-3 text-xs text-muted-foreground">
              <bdi>{label(card.description)}</bdi>
            </p>
          )}
          <p className="flex flex-wrap items-center gap-x-2 gap-y-1 pt-0.5 text-xs text-muted-foreground empty:hidden">
            {status && <Pill tone={card.statusIntent ?? toneOfStatus(status)}>{status}</Pill>}
            {card.assignee && <bdi className="min-w-0">{card.assignee}</bdi>}
            {card.dueDate && (
              <span className="flex items-center gap-1">
                <Glyph shapes={CalendarDays} className="size-3" />
                <Time value={card.dueDate} style="date" />
              </span>
            )}
          </p>
        </div>
        {canEdit && <Grip name={name} />}
      </li>
    );
  },
  // Each answer from the server brings every card anew.
  (a, b) =>
    a.canEdit === b.canEdit && (a.card === b.card || JSON.stringify(a.card) === JSON.stringify(b.card)),
);
