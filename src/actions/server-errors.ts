import { formErrors, withoutBags, type ServerError } from '../contract/form-errors.ts';
import { read } from '../contract/read.ts';
import type { MessageKey } from '../i18n/messages/index.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { own } from '../lib/values.ts';

/** Lodger's own words for the keys that backends send, for an error that brings no message. */
const VALIDATORS: Readonly<Record<string, MessageKey>> = {
  'validation.required': 'form.check.required',
  'validation.not_blank': 'form.check.required',
  'validation.type': 'form.check.pattern',
  'validation.regex': 'form.check.pattern',
  'validation.email': 'form.check.email',
  'validation.unique': 'form.check.unique',
  'validation.choice.invalid': 'form.check.choice',
  'validation.length.too_short': 'form.check.min_length',
  'validation.length.too_long': 'form.check.max_length',
  'validation.range.too_low': 'form.check.min',
  'validation.range.too_high': 'form.check.max',
};

/** An error's translation, else the message that came with it. */
export function errorText({ message, key, domain, params }: ServerError, { label, ui }: Translator): string {
  if (!key) return message;
  const translated = label({ key, domain, params });
  if (translated !== key) return translated;
  const builtIn = own(VALIDATORS, key);
  return message || (builtIn ? ui(builtIn, params) : key);
}

/** Every message in an `errors` prop, for a request that has no form to show them. */
export function errorTexts(errors: unknown, translator: Translator): string[] {
  return Object.values(read(formErrors, withoutBags(errors)).value ?? {})
    .flat()
    .map((error) => errorText(error, translator));
}
