import { checkText } from '../../fields/checks.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { toText } from '../../lib/values.ts';
import { isShown, type Slot } from './slots.ts';

/** What the browser's checks find wrong with a field. */
export function problemOf(slot: Slot, translator: Translator, isServerOnly: boolean): string | undefined {
  const { group, field } = slot;
  const { key, type, props } = field;
  // Nothing is asked of a field that the user cannot change.
  if (slot.index !== undefined || !field.control || !isShown(slot)) return undefined;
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
