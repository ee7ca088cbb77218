import { compilePattern } from '../contract/condition.ts';
import { toText } from '../lib/values.ts';
import type { Check } from './field-type.ts';

export const HEX_COLOR = /^#[\da-f]{6}$/i;

export const checkText: Check = (value, { props }, { ui, label, format }) => {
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

export const checkEmail: Check = (value, _, { ui }) =>
  /^[^\s@]+@[^\s@]+$/.test(toText(value)) ? undefined : ui('form.check.email');

export const checkUrl: Check = (value, _, { ui }) =>
  URL.canParse(toText(value)) && new URL(toText(value)).host ? undefined : ui('form.check.url');

export const checkColor: Check = (value, _, { ui }) =>
  HEX_COLOR.test(toText(value)) ? undefined : ui('form.check.color');

/** A stored number that JavaScript would round. It stays text, and goes back as it came. */
export function isTooLong(value: unknown): boolean {
  return typeof value === 'string' && /^-?\d+$/.test(value) && !Number.isSafeInteger(Number(value));
}

export const checkWhole: Check = (value, _, { ui }) =>
  Number.isInteger(value) || isTooLong(value) ? undefined : ui('form.check.integer');

export const checkNumber: Check = (value, { props: { min = -Infinity, max = Infinity } }, { ui, format }) => {
  const show = (number: number): string => format.number(number, { maximumFractionDigits: 20 });
  if (isTooLong(value)) return undefined;
  if (typeof value !== 'number') return ui('form.check.number', { example: show(12.5) });
  if (value < min) return ui('form.check.min', { limit: show(min) });
  return value > max ? ui('form.check.max', { limit: show(max) }) : undefined;
};

export const checkOtp: Check = (value, { props: { maxLength, pattern } }, { ui, format }) => {
  const code = toText(value);
  const fits = code.length === maxLength && (pattern === 'digits' ? /^\d+$/ : /^[a-z\d]+$/i).test(code);
  return fits ? undefined : ui(`form.check.otp.${pattern}`, { limit: format.number(maxLength) });
};

export const checkTags: Check = (value, { props: { maxTags = Infinity } }, { ui, format }) =>
  [value].flat().length > maxTags ? ui('form.check.max_tags', { limit: format.number(maxTags) }) : undefined;
