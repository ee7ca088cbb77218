import type { Label } from '../contract/label.ts';
import { readMoment, type Moment } from '../i18n/core/time.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { isDictionary, toNumber, toText } from '../lib/values.ts';

/** What a cell stands for, without its looks: a label's text, a bar's number, markup's words. */
export function plainValue(value: unknown, variant: string | undefined, translator: Translator): unknown {
  if (variant === 'html') return withoutMarkup(toText(value));
  if (Array.isArray(value)) return value.map((item) => plainValue(item, variant, translator));
  if (!isDictionary(value)) return value;
  if (typeof value.key === 'string' && 'domain' in value) return translator.label(value as Label);
  const main = variant === 'progress' ? value.value : (value.text ?? value.label ?? value.value);
  return main === undefined ? toText(value) : plainValue(main, undefined, translator);
}

export function holdsTimes(variant: string | undefined): boolean {
  return ['timestamp', 'datetime', 'date', 'time'].includes(variant ?? '');
}

/** PHP hosts store "never" as zero. */
export function momentOf(value: unknown): Moment | undefined {
  return toNumber(value) === 0 ? undefined : readMoment(value);
}

function withoutMarkup(html: string): string {
  const text = html
    .replace(/<(script|style)\b[^]*?<\/\1>/gi, '')
    .replace(/<(?:br|\/p|\/div|\/li)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .trim();
  // A parsed document runs nothing and loads nothing.
  return text.includes('&') ? new DOMParser().parseFromString(text, 'text/html').body.textContent : text;
}
