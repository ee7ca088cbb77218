import * as v from 'valibot';
import { actionEntries, upgradeAction } from '../../contract/action.ts';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { flag, list, number, shape } from '../../contract/schema.ts';

const item = shape({ ...actionEntries, title: labelOrEmpty, description: v.optional(label) }, upgradeAction);

export const actionGrid = shape(
  {
    items: list(item),
    columns: v.optional(number),
    flash: v.optional(shape({ success: flag, message: labelOrEmpty })),
  },
  (raw) => ({ items: raw.items ?? raw.actions }),
);

export type ActionItem = v.InferOutput<typeof item>;
export type ActionGridData = v.InferOutput<typeof actionGrid>;
