import { holds } from '../../../contract/condition.ts';
import { momentOf, plainValue } from '../../../fields/plain-value.ts';
import { createFold } from '../../../i18n/core/fold.ts';
import type { Translator } from '../../../i18n/shell/translator.ts';
import { isDictionary, isOn, own, toNumber, toText, type Dictionary } from '../../../lib/values.ts';
import type { Filter, TableData } from '../reader.ts';
import { listedValues, type View } from '../view.ts';

export function filterRows(
  rows: Dictionary[],
  data: TableData,
  filters: View['filters'],
  translator: Translator,
): Dictionary[] {
  return data.filters.available.reduce((left, filter) => {
    const applied = own(filters, filter.key);
    if (!applied) return left;
    const variant = data.columns.find(({ key }) => key === filter.key)?.variant;
    const test = testOf(filter, applied, translator);
    return left.filter((row) => {
      const cell = own(row, filter.key);
      // A structured cell may hold the option's value beside its text.
      return (
        (isDictionary(cell) && 'value' in cell && test(cell.value)) ||
        test(plainValue(cell, variant, translator))
      );
    });
  }, rows);
}

function testOf(
  { type, options }: Filter,
  applied: string,
  { label, format, locale }: Translator,
): (value: unknown) => boolean {
  const [from = '', to = ''] = type === 'date' ? [applied, applied] : applied.split(',');
  if (type === 'date' || type === 'date_range') {
    return (value) => {
      const moment = momentOf(value);
      const day = moment && format.wallClock(moment).slice(0, 10);
      return day !== undefined && day >= from && (!to || day <= to);
    };
  }
  if (type === 'number_range') {
    const [low = -Infinity, high = Infinity] = [from, to].map(toNumber);
    return (value) => (toNumber(value) ?? NaN) >= low && (toNumber(value) ?? NaN) <= high;
  }
  if (type === 'boolean') {
    return (value) => isOn(value) === isOn(applied);
  }
  if (options.length === 0) {
    const fold = createFold(locale);
    const wanted = fold(applied.trim());
    return (value) => fold(toText(value)).includes(wanted);
  }
  const values = type === 'multiselect' ? listedValues(applied, options) : [applied];
  // A cell often shows an option's label rather than its value.
  const labels = options.filter(({ value }) => values.includes(value)).map((option) => label(option.label));
  const condition = { field: 'item', operator: 'in', value: [...values, ...labels] };
  return (value) => [value].flat().some((item) => holds(condition, { item }));
}
