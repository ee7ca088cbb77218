import { compilePattern } from '../contract/condition.ts';
import { numberText } from '../i18n/shell/number-text.ts';
import { isDecimal, type Decimal } from '../lib/decimal.ts';
import { toText } from '../lib/values.ts';
import type { Check } from './field-type.ts';

export const HEX_COLOR = /^#[\da-f]{6}$/i;

/** As the kit has it. `javascript://` has a host too, but is no place. */
const WEB_ADDRESS = /^(?!(?:javascript|vbscript|data):)[a-z][a-z\d+.-]*:\/\/[^\s/?#<>]+(?:[/?#][^\r\n]*)?$/i;

export const checkText: Check = (value, { props, ui, label, format }) => {
  const { minLength = 0, maxLength = Infinity, pattern, patternMessage } = props.validation;
  const text = toText(value);
  // Code points, as PHP's `mb_strlen` counts.
  const { length } = Array.from(text);
  if (length < minLength) return ui('form.check.min_length', { limit: format.number(minLength) });
  if (length > maxLength) return ui('form.check.max_length', { limit: format.number(maxLength) });
  // A pattern that JavaScript cannot compile, or would misread for want of the `u` flag, is left to the server.
  const expression = pattern ? compilePattern(pattern) : undefined;
  const isSound = expression && (expression.unicode || !/\\[pPAzZh]|\[:\w+:\]/.test(expression.source));
  return isSound && !expression.test(text) ? label(patternMessage) || ui('form.check.pattern') : undefined;
};

export const checkEmail: Check = (value, { ui }) =>
  /^[^\s@]+@[^\s@]+$/.test(toText(value)) ? undefined : ui('form.check.email');

export const checkUrl: Check = (value, { ui }) =>
  URL.canParse(toText(value)) && WEB_ADDRESS.test(toText(value)) ? undefined : ui('form.check.url');

export const checkColor: Check = (value, { ui }) =>
  HEX_COLOR.test(toText(value)) ? undefined : ui('form.check.color');

export const checkWhole: Check = (value, { ui }) =>
  isDecimal(value) && decimalsOf(value) === 0 ? undefined : ui('form.check.integer');

export const checkNumber: Check = (value, { props: { min, max }, ui, format }) => {
  if (!isDecimal(value)) return ui('form.check.number', { example: numberText(12.5, format) });
  if (min !== undefined && difference(value, min) < 0)
    return ui('form.check.min', { limit: numberText(min, format) });
  return max !== undefined && difference(value, max) > 0
    ? ui('form.check.max', { limit: numberText(max, format) })
    : undefined;
};

export const checkOtp: Check<'maxLength' | 'pattern'> = (
  value,
  { props: { maxLength, pattern }, ui, format },
) => {
  const code = toText(value);
  const fits = code.length === maxLength && (pattern === 'digits' ? /^\d+$/ : /^[a-z\d]+$/i).test(code);
  return fits ? undefined : ui(`form.check.otp.${pattern}`, { limit: format.number(maxLength) });
};

export const checkTags: Check = (value, { props: { maxTags = Infinity }, ui, format }) =>
  [value].flat().length > maxTags ? ui('form.check.max_tags', { limit: format.number(maxTags) }) : undefined;

/** Before and after the point, with no exponent and no zeros at the end. */
function partsOf(value: Decimal): [whole: string, fraction: string] {
  const plain =
    typeof value === 'string'
      ? value
      : value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 });
  const [whole = '', fraction = ''] = plain.split('.');
  return [whole, fraction.replace(/0+$/, '')];
}

export const decimalsOf = (value: Decimal): number => partsOf(value)[1].length;

/** Exact, since 10.000000000000000001 is more than 10. Only its sign means anything. */
function difference(a: Decimal, b: Decimal): number {
  const scale = Math.max(decimalsOf(a), decimalsOf(b));
  const [x = 0n, y = 0n] = [a, b]
    .map(partsOf)
    .map(([whole, fraction]) => BigInt(whole + fraction.padEnd(scale, '0')));
  return Number(x - y);
}
