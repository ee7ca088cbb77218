import type { KeyboardEvent } from 'react';

/** A row to go to, and which of its controls gets the focus. */
export interface Move {
  index: number;
  cell: number;
  control: number;
}

const CONTROLS = 'a[href], button:enabled, input:enabled';
const PAGE = 10;

/** Where an arrow, Page, Home or End key leads from the control that has the focus. */
export function moveOf(event: KeyboardEvent, count: number): Move | undefined {
  const target = event.target as Element;
  const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -PAGE, PageDown: PAGE, Home: -count, End: count }[
    event.key
  ];
  const row = target.closest('tr');
  const cell = target.closest('td');
  // An editor, or an app's own control, needs these keys itself.
  const isPlain = target.matches('a, button, [type=checkbox], tr') && !target.closest('form');
  if (!steps || !row || !isPlain || event.altKey || event.defaultPrevented) return undefined;
  event.preventDefault();
  return {
    index: Math.min(Math.max(Number(row.dataset.index) + steps, 0), count - 1),
    cell: cell?.cellIndex ?? 0,
    control: Array.from(cell?.querySelectorAll(CONTROLS) ?? []).indexOf(target),
  };
}

/** False if the row is not drawn. One that has no such control passes the focus to its nearest, or takes it itself. */
export function focusRow(body: HTMLElement, { index, cell, control }: Move): boolean {
  const row = body.querySelector<HTMLTableRowElement>(`tr[data-index="${index}"]`);
  if (!row) return false;
  const own = Array.from(row.cells[cell]?.querySelectorAll<HTMLElement>(CONTROLS) ?? []);
  const next = own[control] ?? own.at(-1) ?? row.querySelector<HTMLElement>(CONTROLS) ?? row;
  if (next === row) row.tabIndex = -1;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  return true;
}
