import { GripVertical } from 'lucide';
import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslator } from '../../../i18n/react/context.ts';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import type { Editor } from '../shared/use-editor.ts';
import { listenForMoves, type Report } from './listen.ts';
import { othersIn, placeOf, type Place } from './places.ts';

/** For each `[data-item]`, and each `[data-list]`. Both need a `data-name` as well. */
export const ITEM =
  'data-held:opacity-50 data-[drop=after]:shadow-[0_5px_0_-2px_var(--accent)] data-[drop=before]:shadow-[0_-5px_0_-2px_var(--accent)] forced-colors:data-drop:outline-2';
export const LIST =
  'flex min-h-9 flex-col gap-2 -outline-offset-2 outline-accent data-[drop=inside]:outline-2 data-[drop=inside]:outline-dashed';

export interface Move {
  id: string;
  list: string;
  /** Once it is there. */
  index: number;
}

interface BoardProps<Value> extends ComponentProps<'div'> {
  editor: Editor<Value>;
  /** Gives the same value for a move that changes nothing. */
  move: (value: Value, move: Move) => Value;
}

/** Holds lists whose items can be moved by mouse, touch and keyboard, and announces each step. */
export function Board<Value>({ editor, move, ...props }: BoardProps<Value>): ReactNode {
  const { ui, format } = useTranslator();
  const ref = useRef<HTMLDivElement>(null);

  const report = useEffectEvent<Report>((what, item, place) => {
    const { item: id = '', name } = item.dataset;
    function tell(event: typeof what, element: HTMLElement, { list, index }: Place, focus?: string): void {
      const [position, count] = [index, othersIn(list, element).length].map((number) =>
        format.number(number + 1),
      );
      editor.setAside({
        say: ui(`editor.move.${event}`, { name, list: list.dataset.name, position, count }),
        focus,
      });
    }
    if (what !== 'dropped') return tell(what, item, place);

    const next = move(editor.value, { id, list: place.list.dataset.list ?? '', index: place.index });
    if (next === editor.value) return tell('cancelled', item, place);
    const selector = `[data-item="${CSS.escape(id)}"]`;
    // In a shadow root React cannot tell that this follows a key, and the next key would find the old order.
    flushSync(() => editor.change(next));
    // An editor may refuse the move, or put the item elsewhere than it was let go.
    const landed = ref.current?.querySelector<HTMLElement>(selector);
    if (landed?.parentElement === place.list)
      flushSync(() => tell(what, landed, placeOf(landed), `${selector} [data-grip]`));
  });
  const { canEdit } = editor;
  useEffect(
    () => (canEdit && ref.current ? listenForMoves(ref.current, (...args) => report(...args)) : undefined),
    [canEdit],
  );

  return <div ref={ref} {...props} />;
}

export function Grip({ name }: { name: string }): ReactNode {
  const text = useTranslator().ui('editor.move', { name });
  return (
    <button
      type="button"
      data-grip=""
      aria-label={text}
      title={text}
      className="grid h-8 w-6 shrink-0 cursor-grab touch-none place-items-center rounded-md text-muted-foreground hover:text-foreground"
    >
      <Glyph shapes={GripVertical} />
    </button>
  );
}
