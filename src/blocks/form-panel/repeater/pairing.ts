import type { Translator } from '../../../i18n/shell/translator.ts';
import { toText } from '../../../lib/values.ts';
import { areSameIn, valueIn } from '../field-group.ts';
import type { Item } from '../form-state.ts';
import type { FormField } from '../typed-schema.ts';

/** Finds each item of `base` among those that the server has now: by its `id`, or else by what it holds. */
export function pairItems(
  base: readonly Item[],
  theirs: readonly Item[],
  fields: readonly FormField[],
  translator: Translator,
): Map<Item, Item> {
  const valueOf = (item: Item, key: string): unknown => valueIn(item, key, fields, translator);
  const recordOf = (item: Item): string => toText(valueOf(item, 'id'));
  const keys = fields.map(({ key }) => key).filter((key) => key !== 'id');
  const shared = (a: Item, b: Item): string[] =>
    keys.filter((key) => areSameIn(fields, key, valueOf(a, key), valueOf(b, key), translator));

  function isAlike(a: Item, b: Item): boolean {
    const same = shared(a, b);
    return same.length * 2 >= keys.length && same.some((key) => valueOf(a, key) && toText(valueOf(a, key)));
  }
  // The blank items that an empty list starts with are numbered, and those that the user adds are not.
  const wasJustSaved = (item: Item): boolean =>
    Object.keys(item.edits).length > 0 || (item.isNew === true && item.id !== String(base.indexOf(item)));

  // The surest first.
  const tests: ((a: Item, b: Item) => boolean)[] = [
    (a, b) => recordOf(a) !== '' && recordOf(a) === recordOf(b),
    // Some servers give every item a new id at each save.
    (a, b) => shared(a, b).length === keys.length,
    (a, b) => recordOf(a) === '' && (!a.isNew || wasJustSaved(a)) && isAlike(a, b),
    // The server may have respelt all that it was sent.
    (a) => recordOf(a) === '' && wasJustSaved(a),
  ];
  const pairs = new Map<Item, Item>();
  const free = [...theirs];
  for (const test of tests)
    for (const item of base) {
      const at = pairs.has(item) ? -1 : free.findIndex((other) => test(item, other));
      if (at >= 0) pairs.set(item, free.splice(at, 1)[0] as Item);
    }
  return pairs;
}
