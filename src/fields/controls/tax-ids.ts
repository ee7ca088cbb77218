import { entityValidators, personValidators } from 'stdnum';
import { toLocaleTag } from '../../i18n/core/locale.ts';
import { own } from '../../lib/values.ts';
import type { PropsWith } from '../field-type.ts';

export type TaxIdProp = 'documentType' | 'documentScope' | 'documentMasks';

type Scope = 'person' | 'company';

/** One way that a tax id may be written. `read` gives it with its punctuation, or undefined if it is not one. */
export interface TaxIdForm {
  name: string;
  placeholder?: string;
  read: (text: string) => string | undefined;
}

/** Empty for a type that has neither a mask nor a known checksum, and so takes any text. */
export function formsOf({ documentType, documentScope, documentMasks }: PropsWith<TaxIdProp>): TaxIdForm[] {
  const tag = /^[a-z]{2}(?:[-_][a-z]{2})?$/i.test(documentType) ? toLocaleTag(documentType) : undefined;
  const country = (tag && new Intl.Locale(tag).maximize().region) ?? '';
  const scopes: Scope[] = documentScope === 'any' ? ['person', 'company'] : [documentScope];

  return scopes.flatMap((scope): TaxIdForm[] => {
    const mask = [`${documentType}.${documentScope}`, `${documentType}.${scope}`, documentType]
      .map((name) => own(documentMasks, name))
      .find(Boolean);
    // For a Greek person the library lists a social security number; the tax id is the same as a company's.
    const validators =
      own(scope === 'person' && country !== 'GR' ? personValidators : entityValidators, country) ?? [];
    const masked = (text: string): string | undefined => mask && withMask(text, mask.pattern);
    if (validators.length === 0)
      return mask
        ? [{ name: mask.placeholder ?? mask.pattern, placeholder: mask.placeholder, read: masked }]
        : [];

    return validators.map((validator) => ({
      name: validator.abbreviation?.trim() ?? validator.localName,
      placeholder: mask?.placeholder,
      read: (text) =>
        validator.validate(text).isValid ? (masked(text) ?? validator.format(text)) : undefined,
    }));
  });
}

/** `#` stands for a digit. */
function withMask(text: string, pattern: string): string | undefined {
  const digits = text.match(/\d/g) ?? [];
  const lettersOf = (source: string): string => source.replace(/\P{L}/gu, '').toUpperCase();
  const fits =
    digits.length === pattern.replace(/[^#]/g, '').length &&
    ['', lettersOf(pattern)].includes(lettersOf(text));
  return fits ? pattern.replaceAll('#', () => digits.shift() ?? '') : undefined;
}
