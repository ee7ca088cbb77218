import type { Translator } from '../../i18n/shell/translator.ts';
import { isDictionary, toText } from '../../lib/values.ts';

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** Of a `File`, a stored file's `{url, name}`, or its address alone. */
export function fileName(file: unknown, { ui }: Translator): string {
  const { url, name } = isDictionary(file) ? file : { url: file, name: undefined };
  return toText(name) || nameIn(toText(url)) || ui('form.file.stored');
}

function nameIn(url: string): string {
  const last = /[^/?#]*(?=[?#]|$)/.exec(url)?.[0] ?? '';
  return (
    new URLSearchParams(`name=${last.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('name') ?? last
  );
}

/** In steps of 1024, as PHP and both hosts count. */
export function sizeText(bytes: number, { format }: Translator): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), SIZE_UNITS.length - 1);
  return format.number(bytes / 1024 ** power, {
    style: 'unit',
    unit: SIZE_UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: 1,
  });
}

/** One rule of `accept` in a reader's words: `.pdf` and `application/pdf` are both "PDF". */
export function kindName(rule: string, { ui }: Translator): string {
  const family = (['image', 'audio', 'video'] as const).find((name) => rule.toLowerCase() === `${name}/*`);
  if (family) return ui(`form.file.${family}`);
  return /^(?:\.|\w+\/)(\w{1,4})(?:\+xml)?$/.exec(rule)?.[1]?.toUpperCase() ?? rule;
}
