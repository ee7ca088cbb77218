import * as v from 'valibot';
import { isBlank, own, toNumber, toText, type Dictionary } from '../lib/values.ts';
import { shape, text } from './schema.ts';

export const condition = shape({
  field: text,
  operator: v.optional(text, 'equals'),
  value: v.optional(v.unknown()),
});

export type Condition = v.InferOutput<typeof condition>;

type Test = (actual: unknown, expected: unknown) => boolean;

/** A list is one of them when any of its items is. */
const isOneOf: Test = (actual, expected) =>
  [expected].flat().some((candidate) => [actual, ...[actual].flat()].some((item) => isSame(item, candidate)));
const isEmpty = (actual: unknown): boolean => toText(actual) === '';
const isTruthy = (actual: unknown): boolean => !['', '0', 'false'].includes(toText(actual));

export const OPERATORS: Readonly<Record<string, Test>> = {
  equals: isSame,
  eq: isSame,
  not_equals: not(isSame),
  neq: not(isSame),
  in: isOneOf,
  not_in: not(isOneOf),
  gt: byOrder((difference) => difference > 0),
  gte: byOrder((difference) => difference >= 0),
  lt: byOrder((difference) => difference < 0),
  lte: byOrder((difference) => difference <= 0),
  truthy: isTruthy,
  falsy: not(isTruthy),
  exists: (actual) => !isBlank(actual),
  empty: isEmpty,
  matches: matchesPattern,
};

export function isKnownOperator(operator: string): boolean {
  return Object.hasOwn(OPERATORS, operator);
}

/** Tests a row or a form's values. An unknown operator counts as true, as backends expect. */
export function holds({ field, operator, value }: Condition, values: Dictionary): boolean {
  return own(OPERATORS, operator)?.(own(values, field), value) ?? true;
}

function isSame(actual: unknown, expected: unknown): boolean {
  return spellings(actual).some((spelling) => spellings(expected).includes(spelling));
}

/** PHP writes booleans as `"1"` and `""`; people write them as words. */
function spellings(value: unknown): string[] {
  if (typeof value !== 'boolean') return [toText(value)];
  return value ? ['true', '1'] : ['false', '0', ''];
}

function not(test: Test): Test {
  return (actual, expected) => !test(actual, expected);
}

function byOrder(accepts: (difference: number) => boolean): Test {
  return (actual, expected) => accepts((toNumber(actual) ?? NaN) - (toNumber(expected) ?? NaN));
}

function matchesPattern(actual: unknown, expected: unknown): boolean {
  return compilePattern(toText(expected))?.test(toText(actual)) ?? false;
}

/** A pattern from PHP, with or without its `/…/i` delimiters. Undefined if JavaScript cannot compile it. */
export function compilePattern(pattern: string): RegExp | undefined {
  const [, source = pattern, flags = ''] = /^\/(.*)\/([imsu]*)$/s.exec(pattern) ?? [];
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
