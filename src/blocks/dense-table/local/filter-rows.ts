import { holds } from '../../../contract/condition.ts';
import type { ColumnType, ColumnTypes } from '../../../fields/column-types.ts';
import { ask, sortKeyOf } from '../../../fields/column-values.ts';
import { exportedOf } from '../../../fields/exported.ts';
import { plainValue } from '../../../fields/plain-value.ts';
import { createFold } from '../../../i18n/core/fold.ts';
import { readMoment } from '../../../i18n/core/time.ts';
import { asDictionary, isOn, own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import type { Filter } from '../reader.ts';
import { listedValues, type View } from '../view.ts';

export function filterRows(
  rows: Dictionary[],
  types: ColumnTypes,
  available: readonly Filter[],
  filters: View['filters'],
): Dictionary[] {
  return available.reduce((left, filter) => {
    const applied = own(filters, filter.key);
    if (!applied) return left;
    const test = testOf(filter, applied, types(filter.key));
    return left.filter((row) => {
      const cell = own(row, filter.key);
      // A structured cell may hold the option's value beside its text.
      const { value } = asDictionary(cell);
      return (value !== undefined && test(value)) || test(cell);
    });
  }, rows);
}

function testOf({ type, options }: Filter, applied: string, column: ColumnType): (value: unknown) => boolean {
  const { context } = column;
  const [from = '', to = ''] = type === 'date' ? [applied, applied] : applied.split(',');
  if (type === 'date' || type === 'date_range') {
    return (value) => {
      const day = dayOf(value, column);
      return day !== undefined && day >= from && (!to || day <= to);
    };
  }
  if (type === 'number_range') {
    const [low = -Infinity, high = Infinity] = [from, to].map(toNumber);
    return (value) => {
      const key = sortKeyOf(value, column);
      return typeof key === 'number' && key >= low && key <= high;
    };
  }
  if (type === 'boolean') return (value) => isOn(plainValue(value, context)) === isOn(applied);
  if (options.length === 0) {
    const fold = createFold(context.locale);
    const wanted = fold(applied.trim());
    return (value) =>
      fold(ask('searchText', value, column) ?? toText(plainValue(value, context))).includes(wanted);
  }
  const values = type === 'multiselect' ? listedValues(applied, options) : [applied];
  // A cell often shows an option's label rather than its value.
  const labels = options
    .filter(({ value }) => values.includes(value))
    .map(({ label }) => context.label(label));
  const condition = { field: 'item', operator: 'in', value: [...values, ...labels.filter(Boolean)] };
  const isChosen = (cell: unknown): boolean =>
    cell !== undefined && [cell].flat().some((item) => holds(condition, { item }));
  return (value) => isChosen(plainValue(value, context)) || isChosen(ask('text', value, column));
}

/** A field that has no column of dates may still hold them. PHP hosts store "never" as zero. */
function dayOf(value: unknown, column: ColumnType): string | undefined {
  const exported = exportedOf(value, column);
  const moment = readMoment(
    typeof exported === 'object' ? exported.date : toNumber(exported) === 0 ? '' : exported,
  );
  return moment && column.context.format.wallClock(moment).slice(0, 10);
}
