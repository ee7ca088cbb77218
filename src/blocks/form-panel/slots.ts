import type { FormErrors } from '../../contract/form-errors.ts';
import { own } from '../../lib/values.ts';
import type { FieldGroup } from './field-group.ts';
import { isItemList } from './form-state.ts';
import type { FormField } from './typed-schema.ts';

/** Somewhere that an error can show: a field, however deep, or an item of a repeater. */
export interface Slot {
  group: FieldGroup;
  field: FormField;
  path: string;
  /** As the server knows it: `lines.2.amount`. */
  errorKey: string;
  /** Its item's place, if this is the item itself. */
  index?: number;
  /** The item that it is in. */
  parent?: Slot;
}

/** In the order of the page. */
export function slotsOf(group: FieldGroup, fields = group.fields, parent?: Slot): Slot[] {
  return fields.flatMap((field) => {
    const errorKey = parent ? `${parent.errorKey}.${field.key}` : field.key;
    const slot = { group, field, parent, errorKey, path: group.pathOf(field.key) };
    const value = field.item && group.valueOf(field.key);
    const items = (isItemList(value) ? value : []).flatMap(({ id }, index) => {
      const item = { ...slot, index, path: `${slot.path}.${id}`, errorKey: `${errorKey}.${index}` };
      return [item, ...slotsOf(group.itemOf(field, id), undefined, item)];
    });
    return [slot, ...items];
  });
}

export function isShown({ group, field, parent }: Slot): boolean {
  return field.type.layout !== 'hidden' && group.isVisible(field) && (!parent || isShown(parent));
}

/** The server's errors by path. `tags.0` or `name.de` is about a part of its field, unless a field has that very key. */
export function byPath(errors: FormErrors, slots: readonly Slot[]): FormErrors {
  const paths = new Map(slots.map(({ errorKey, path }) => [errorKey, path]));
  const grouped: FormErrors = {};
  for (const [key, found] of Object.entries(errors)) {
    const parts = key.replace(/\[([^\]]*)\]/g, '.$1').split('.');
    const owners = [key, ...parts.map((_, index) => parts.slice(0, parts.length - index).join('.'))];
    const path = paths.get(owners.find((owner) => paths.has(owner)) ?? key) ?? key;
    grouped[path] = [...(own(grouped, path) ?? []), ...found];
  }
  return grouped;
}
