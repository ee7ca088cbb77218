import { own } from '../../lib/values.ts';

const NUMBER_WORDS: Readonly<Record<string, Intl.NumberFormatOptions>> = {
  integer: { maximumFractionDigits: 0 },
  'precision-integer': { maximumFractionDigits: 0 },
  percent: { style: 'percent' },
  currency: { style: 'currency' },
  'compact-short': { notation: 'compact' },
  'compact-long': { notation: 'compact', compactDisplay: 'long' },
  'group-off': { useGrouping: false },
  'sign-always': { signDisplay: 'always' },
};

const DATE_FIELDS: Readonly<Record<string, string>> = {
  y: 'year',
  M: 'month',
  d: 'day',
  E: 'weekday',
  j: 'hour',
  h: 'hour',
  H: 'hour',
  m: 'minute',
  s: 'second',
};

function unknown(style: string): never {
  throw new SyntaxError(`Unknown style "${style}"`);
}

/** An ICU number style, or a skeleton of the common stems: `::currency/EUR .00`. */
export function numberOptions(style = ''): Intl.NumberFormatOptions {
  const stems = style.replace(/^::/, '').match(/\S+/g) ?? [];
  return stems.reduce((options, stem) => {
    const [, kind, name] = /^(currency|unit)\/(.+)/.exec(stem) ?? [];
    const [precision, zeros = ''] = /^\.(0*)#*$/.exec(stem) ?? [];
    if (kind) return Object.assign(options, { style: kind, [kind]: name });
    if (precision)
      return Object.assign(options, {
        minimumFractionDigits: zeros.length,
        maximumFractionDigits: stem.length - 1,
      });
    return Object.assign(options, own(NUMBER_WORDS, stem) ?? unknown(style));
  }, {});
}

/** An ICU date or time style, or a skeleton: `::yMMMd`. */
export function dateOptions(type: 'date' | 'time', style = 'medium'): Intl.DateTimeFormatOptions {
  if (/^(?:short|medium|long|full)$/.test(style)) return { [`${type}Style`]: style };
  const runs = (style.startsWith('::') && style.slice(2).match(/(.)\1*/g)) || unknown(style);
  return runs.reduce((options, { 0: letter = '', length }) => {
    const isNamed = letter === 'E' || (letter === 'M' && length > 2);
    const width = isNamed
      ? (['long', 'narrow'][length - 4] ?? 'short')
      : length === 2
        ? '2-digit'
        : 'numeric';
    const hourCycle = { h: 'h12', H: 'h23' }[letter];
    return Object.assign(
      options,
      { [own(DATE_FIELDS, letter) ?? unknown(style)]: width },
      hourCycle && { hourCycle },
    );
  }, {});
}
