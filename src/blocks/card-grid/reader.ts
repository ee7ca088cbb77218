import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { labelOrEmpty } from '../../contract/label.ts';
import { adapt, dictionary, list, number, shape, text, wordOr } from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { isDictionary, toNumber } from '../../lib/values.ts';
import { emptyDefinition } from '../shared/empty-reader.ts';

const column = shape({ key: text, label: labelOrEmpty, kind: v.optional(text) });

const status = adapt(
  (input) => (isDictionary(input) ? input : { label: input }),
  shape({ label: labelOrEmpty, variant: v.optional(tone) }),
);

/** The documented alternative to a row: one that brings its own status and actions. */
const card = shape({ row: dictionary, status: v.optional(status), actions: list(action) }, (raw) => ({
  row: raw.row ?? raw,
}));

export const cardGrid = shape(
  {
    variant: wordOr('default', ['default', 'store', 'connector']),
    columns: list(column),
    /** `columns`, where that is a count. */
    across: v.optional(number),
    rows: list(dictionary),
    cards: list(card),
    editHref: v.optional(text),
    rowActions: list(action),
    emptyState: v.optional(emptyDefinition),
  },
  ({ columns }) => (toNumber(columns) === undefined ? {} : { across: columns, columns: undefined }),
);

export type CardSource = v.InferOutput<typeof card>;
export type CardGridData = v.InferOutput<typeof cardGrid>;
