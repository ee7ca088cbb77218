// What a column's type makes of a value, and what holds where it has nothing to say, or throws.
import { isBlank, toNumber, toText } from '../lib/values.ts';
import type { FieldType } from '../registry/field-type.ts';
import type { ColumnType } from './column-types.ts';
import { plainValue, valueText } from './plain-value.ts';

type Member = 'text' | 'searchText' | 'sortKey' | 'exported';
type Answer<Name extends Member> = ReturnType<NonNullable<FieldType[Name]>>;

/** Undefined if the type has neither this member nor a `text`. Nothing is told of an empty value or a secret. */
export function ask<Name extends Member>(
  member: Name,
  value: unknown,
  { type, context }: ColumnType,
): Answer<Name> | string | undefined {
  if (type.isSecret || isBlank(value)) return '';
  try {
    const answer = type[member] ?? type.text;
    return answer && ((answer(value, context) as Answer<Name>) ?? '');
  } catch {
    // One odd value must not take the whole table away.
    return undefined;
  }
}

export function textOf(value: unknown, column: ColumnType): string {
  return ask('text', value, column) ?? valueText(value, column.context);
}

/** Undefined for an empty cell. */
export function sortKeyOf(value: unknown, column: ColumnType): number | string | undefined {
  const key = ask('sortKey', value, column) ?? plainValue(value, column.context);
  return (
    (column.type.sortKey && typeof key === 'string' ? undefined : toNumber(key)) ?? (toText(key) || undefined)
  );
}
