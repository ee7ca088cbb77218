import type { Label } from '../contract/label.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { isDictionary, toText, type Dictionary } from '../lib/values.ts';

export const isLabel = (value: Dictionary): boolean => typeof value.key === 'string' && 'domain' in value;

/** A value as plain text. It may be a Label, or a boolean, which reads as yes or no. */
export function valueText(value: unknown, { ui, label }: Translator): string {
  if (typeof value === 'boolean') return ui(value ? 'common.yes' : 'common.no');
  if (!isDictionary(value)) return toText(value);
  return isLabel(value) ? label(value as Label) : toText(value.label ?? value.text ?? value);
}

/** What a structured value stands for, without its looks. */
export function plainValue(value: unknown, translator: Translator): unknown {
  if (Array.isArray(value)) return value.map((item) => plainValue(item, translator));
  if (!isDictionary(value)) return value;
  if (isLabel(value)) return translator.label(value as Label);
  const main = value.text ?? value.label ?? value.value;
  return main === undefined ? toText(value) : plainValue(main, translator);
}
