import type { Translator } from '../../../i18n/shell/translator.ts';
import { valueIn } from '../field-group.ts';
import { isItemList, type Item } from '../form-state.ts';
import type { FormField } from '../typed-schema.ts';

/** Not a counter, since a draft keeps its items' ids through a reload. */
export function newItem(): Item {
  return { id: `n${Math.random().toString(36).slice(2)}`, values: {}, edits: {}, faults: {}, isNew: true };
}

/** A new item with the same entries. It is another record, so it has no `id`, and none of the secrets that the server keeps. */
export function copyOf(item: Item, fields: readonly FormField[], translator: Translator): Item {
  const copy = newItem();
  for (const field of fields) {
    const { key, type } = field;
    if (key === 'id' || type.isSecret) continue;
    const value = valueIn(item, key, fields, translator);
    const inner = field.item?.fields;
    if (inner && isItemList(value)) copy.edits[key] = value.map((each) => copyOf(each, inner, translator));
    else {
      if (Object.hasOwn(item.values, key)) copy.values[key] = item.values[key];
      if (Object.hasOwn(item.edits, key)) [copy.edits[key], copy.faults[key]] = [value, item.faults[key]];
    }
  }
  return copy;
}
