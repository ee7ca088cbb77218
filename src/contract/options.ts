import * as v from 'valibot';
import { isDictionary } from '../lib/values.ts';
import { adapt, type list } from './schema.ts';

/** As `list`, for things to choose from. They may also come as PHP's map of values to labels. */
export function optionList<Item extends v.GenericSchema>(item: Item): ReturnType<typeof list<Item>> {
  return v.optional(adapt(toOptions, v.array(item)), (): [] => []);
}

export function toOptions(input: unknown): unknown {
  // One option without its list is a fault, and no map.
  if (!isDictionary(input) || ('value' in input && 'label' in input)) return input;
  return Object.entries(input).map(([value, item]) => {
    // From a filtered list, whose keys mean nothing.
    if (isDictionary(item) && 'value' in item) return item;
    return isDictionary(item) && 'label' in item ? { value, ...item } : { value, label: item };
  });
}
