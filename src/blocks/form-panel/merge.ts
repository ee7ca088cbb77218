import type { Translator } from '../../i18n/shell/translator.ts';
import { own, type Dictionary } from '../../lib/values.ts';
import { areSameIn, valueIn } from './field-group.ts';
import { isItemList, originOf, type Item } from './form-state.ts';
import { newItem } from './repeater/items.ts';
import { pairItems } from './repeater/pairing.ts';
import type { FormField } from './typed-schema.ts';

type Fields = readonly FormField[];

/** What the user began from, what they made of it, and what the server has now. */
type Versions<Value = unknown> = [base: Value, mine: Value, theirs: Value];

/** The field with this key, if its value has parts that can be merged. */
export function mergingField(fields: Fields, key: string): FormField | undefined {
  return fields.find((field) => field.key === key && (field.item ?? field.type.merge));
}

/** The user's changes to a field, over the server's value. A value without parts is the user's. */
export function mergeValue(fields: Fields, key: string, versions: Versions, translator: Translator): unknown {
  const [base, mine, theirs] = versions;
  const field = mergingField(fields, key);
  if (field?.type.merge) return field.type.merge(base, mine, theirs, { ...translator, props: field.props });
  return field?.item && isItemList(base) && isItemList(mine) && isItemList(theirs)
    ? mergeItems([base, mine, theirs], field.item.fields, translator)
    : mine;
}

function mergeItems([base, mine, theirs]: Versions<Item[]>, fields: Fields, translator: Translator): Item[] {
  const pairs = pairItems(base, theirs, fields, translator);
  const baseOf = (item: Item): Item | undefined => base.find((each) => originOf(each) === originOf(item));
  const valueOf = (item: Item, key: string): unknown => valueIn(item, key, fields, translator);

  const kept = mine.flatMap((item): Item[] => {
    const before = baseOf(item);
    if (!before) return [item];
    const changed = Object.keys(item.edits).filter(
      (key) => !areSameIn(fields, key, valueOf(item, key), valueOf(before, key), translator),
    );
    const now = pairs.get(before);
    if (!now) return changed.length > 0 ? [asNew(item, fields)] : [];
    const byKey = <Value>(make: (key: string) => Value): Record<string, Value> =>
      Object.fromEntries(changed.map((key) => [key, make(key)]));
    const edits = byKey((key) =>
      mergeValue(fields, key, [valueOf(before, key), valueOf(item, key), valueOf(now, key)], translator),
    );
    // It keeps its `id`, and so its focus and its errors.
    return [
      {
        ...now,
        id: item.id,
        origin: originOf(now),
        edits: { ...now.edits, ...edits },
        faults: byKey((key) => own(item.faults, key)),
      },
    ];
  });

  const paired = new Set(pairs.values());
  const inTheirOrder = theirs.flatMap((item) =>
    paired.has(item)
      ? (kept.find(({ origin }) => origin === originOf(item)) ?? [])
      : { ...item, id: newItem().id, origin: originOf(item) },
  );
  const places = mine.flatMap((item) => baseOf(item) ?? []).map((item) => base.indexOf(item));
  const isReordered = places.some((place, index) => place < (places[index - 1] ?? 0));
  return isReordered ? woven(kept, inTheirOrder) : woven(inTheirOrder, kept);
}

/** An edited item that the server no longer has. Its record is gone, so it goes back without that `id`. */
function asNew(item: Item, fields: Fields): Item {
  const isEntered = fields.some(({ key, type }) => key === 'id' && type.layout !== 'hidden');
  const { id: _id, ...rest }: Dictionary = item.values;
  return { ...item, origin: newItem().id, values: isEntered ? item.values : rest, isNew: true };
}

/** `order`, with each item that only `others` has after the one that it follows there. */
function woven(order: readonly Item[], others: readonly Item[]): Item[] {
  const all = [...order];
  others.forEach((item, index) => {
    if (!all.includes(item)) all.splice(all.indexOf(others[index - 1] as Item) + 1, 0, item);
  });
  return all;
}
