import type { Dictionary } from '../../../lib/values.ts';
import type { Move } from '../reorder/index.tsx';
import type { Column } from './reader.ts';

/** The columns that the move does not touch keep their identity, and so are not redrawn. */
export function moved(columns: Column[], { id, list, index }: Move): Column[] {
  const card = columns.flatMap(({ cards }) => cards).find((other) => other.id === id);
  return columns.map((column) => {
    if (!card || (column.id !== list && !column.cards.includes(card))) return column;
    const others = column.cards.filter((other) => other !== card);
    return { ...column, cards: column.id === list ? others.toSpliced(index, 0, card) : others };
  });
}

export function outline(columns: Column[]): string {
  return JSON.stringify(columns.map(({ id, cards }) => [id, cards.map((card) => card.id)]));
}

export function write(columns: Column[]): Dictionary {
  return {
    columns: columns.map(({ asSent, cards }) => ({ ...asSent(), cards: cards.map((card) => card.asSent()) })),
  };
}

/** The one move between two boards, with ids as the backend wrote them. An undo is a move like any other. */
export function describeMove(before: Column[], after: Column[]): Dictionary {
  const places = (columns: Column[]) =>
    new Map(
      columns.flatMap((column) =>
        column.cards.map((card, position) => [card.id, { card, column, position }] as const),
      ),
    );
  const origins = places(before);
  const shifts = Array.from(places(after), ([id, to]) => {
    const from = origins.get(id) ?? to;
    return {
      from,
      to,
      distance:
        from.column.id === to.column.id ? Math.abs(from.position - to.position) : Number.MAX_SAFE_INTEGER,
    };
  });
  // Within a column, the cards that made way have each gone one place.
  const { from, to } = shifts.reduce((most, shift) => (shift.distance > most.distance ? shift : most));
  return {
    cardId: to.card.asSent().id,
    fromColumnId: from.column.asSent().id,
    toColumnId: to.column.asSent().id,
    position: to.position,
  };
}
