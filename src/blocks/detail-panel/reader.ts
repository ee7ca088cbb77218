import * as v from 'valibot';
import { action } from '../../contract/action.ts';
import { labelOrEmpty } from '../../contract/label.ts';
import { adapt, flag, list, map, number, shape, text } from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { isRounded } from '../../lib/values.ts';

const exactId = adapt((input) => (isRounded(input) ? '' : input), text);

const field = shape(
  {
    key: v.optional(text),
    label: labelOrEmpty,
    value: v.optional(v.unknown()),
    kind: v.optional(text, 'text'),
    href: v.optional(text),
    copyable: flag,
    entity: v.optional(shape({ type: v.optional(text, ''), id: v.optional(exactId) })),
    // The rest are Lodger's own additions, as on a table's column.
    options: v.optional(v.unknown()),
    formatOptions: map(v.unknown()),
    statusMap: map(tone),
  },
  (raw) => ({ kind: raw.kind ?? raw.variant }),
);

const section = shape(
  {
    id: v.optional(text),
    title: labelOrEmpty,
    fields: list(field),
    defaultCollapsed: flag,
    actions: list(action),
  },
  (raw) => ({ fields: raw.fields ?? raw.items }),
);

export const detailPanel = shape({ sections: list(section), columns: v.optional(number, 1) });

export type DetailField = v.InferOutput<typeof field>;
export type DetailSection = v.InferOutput<typeof section>;
export type DetailPanelData = v.InferOutput<typeof detailPanel>;
