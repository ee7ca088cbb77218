import type { FormErrors } from '../../contract/form-errors.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { own } from '../../lib/values.ts';
import type { FieldGroup } from './field-group.ts';
import { isItemList, type FormState } from './form-state.ts';
import type { FormField } from './typed-schema.ts';

/** Somewhere that an error can show: a field, however deep, or an item of a repeater. */
export interface Slot {
  group: FieldGroup;
  field: FormField;
  path: string;
  /** The field's value when the slot was made. */
  value: unknown;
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
    const value = group.valueOf(field.key);
    const slot = { group, field, parent, errorKey, value, path: group.pathOf(field.key) };
    const items = (field.item && isItemList(value) ? value : []).flatMap(({ id }, index) => {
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
export function byPath(
  errors: FormErrors,
  slots: readonly Slot[],
  translator: Translator,
): FormState['serverErrors'] {
  // Of two fields that share a key, the one that is shown comes last, and so counts.
  const byKey = new Map([...slots, ...slots.filter(isShown)].map((slot) => [slot.errorKey, slot]));
  const grouped: FormState['serverErrors'] = {};
  for (const [key, found] of Object.entries(errors)) {
    const steps = key.replace(/\[([^\]]*)\]/g, '.$1').split('.');
    const owners = [key, ...steps.map((_, index) => steps.slice(0, steps.length - index).join('.'))];
    const slot = byKey.get(owners.find((owner) => byKey.has(owner)) ?? key);
    const parts = slot?.field.type.partsOf?.(slot.value, translator) ?? [];
    const part = owners
      .map((owner) => parts.find((each) => owner === `${slot?.errorKey}.${each.key}`))
      .find(Boolean);
    const path = slot?.path ?? key;
    grouped[path] = [...(own(grouped, path) ?? []), ...found.map((error) => ({ ...error, part }))];
  }
  return grouped;
}
