import { checkText } from '../../fields/checks.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { holdsFile, toText } from '../../lib/values.ts';
import type { FieldGroup } from './field-group.ts';
import { isShown, type Slot } from './slots.ts';

const rootOf = (group: FieldGroup): FieldGroup => (group.parent ? rootOf(group.parent.group) : group);

/** What the browser's checks find wrong with a field. */
export function problemOf(slot: Slot, translator: Translator, isServerOnly: boolean): string | undefined {
  const { group, field } = slot;
  const { key, type, props } = field;
  if (slot.index !== undefined || !field.control || !isShown(slot)) return undefined;
  // A locked field is sent too, and the server cannot tell that a key was changed on the way.
  const parts = type.partsOf?.(group.valueOf(key), translator) ?? [];
  if (parts.some((part) => part.breaksInMultipart) && holdsFile(rootOf(group).body()))
    return translator.ui('form.check.pairs.multipart');
  // Nothing is asked of a field that the user cannot change.
  if (group.isDisabled(field) || props.readOnly) return undefined;
  // Even with checks off, what could not be read must not be sent as if it had been.
  const fault = isServerOnly && type.isAdvisory ? undefined : group.faultOf(key);
  if (fault || isServerOnly) return fault;

  const [value, isRequired] = [group.valueOf(key), group.isRequired(field)];
  if (type.isEmpty ? type.isEmpty(value) : toText(value).trim() === '')
    return isRequired ? translator.ui('form.check.required') : undefined;
  const context = { ...translator, props, isRequired };
  const ofText = typeof value === 'string' && !field.hasBuiltInCheck ? checkText(value, context) : undefined;
  return ofText ?? (translator.label(type.check?.(value, context)) || undefined);
}
