import { toList } from '../../../contract/schema.ts';
import { heavy } from '../../../fields/controls/heavy.tsx';
import type { BuiltInType } from '../../../fields/field-type.ts';
import { asDictionary, isBlank, isDictionary } from '../../../lib/values.ts';
import type { Item } from '../form-state.ts';

/** More blank items than this would be a mistake, and a slow one. */
const MOST_AT_START = 50;

/** PHP writes an empty object as a list. */
const isGroup = (value: unknown): boolean =>
  isDictionary(value) || (Array.isArray(value) && value.length === 0);

/** It stands with the form, and not with the other types, because its items are small forms. */
export const repeater: BuiltInType = {
  Control: heavy(() => import('./control.tsx')),
  layout: 'wide',
  initial(sent, { props: { min = 0, readOnly, disabled } }) {
    const list = isBlank(sent) ? [] : toList(sent);
    if (!Array.isArray(list) || !list.every(isGroup)) return sent;
    const isNew = list.length === 0 && !readOnly && !disabled;
    const all: unknown[] = isNew ? Array.from({ length: Math.min(min, MOST_AT_START) }) : list;
    return all.map((values, index): Item => ({
      id: String(index),
      values: asDictionary(values),
      edits: {},
      faults: {},
      isNew,
    }));
  },
  isEmpty: () => false,
  check(value, { props: { min = 0, max = Infinity }, isRequired, ui, format }) {
    if (!Array.isArray(value)) return undefined;
    const least = Math.max(min, Number(isRequired));
    if (value.length < least) return ui('form.check.min_items', { limit: format.number(least) });
    return value.length > max ? ui('form.check.max_tags', { limit: format.number(max) }) : undefined;
  },
};
