import { holds } from '../../contract/condition.ts';
import { readMoment, toIsoText } from '../../i18n/core/time.ts';
import type { Translator } from '../../i18n/core/translator.ts';
import { isDictionary, own, toNumber, toText, type Dictionary } from '../../lib/values.ts';
import type { Filter, TableData } from './reader.ts';
import type { View } from './view.ts';

/** Fields that say where a cell leads or how it looks, which nobody searches for. */
const UNSEARCHED = ['href', 'url', 'icon', 'appearance', 'color'];

/** Searches, filters and sorts in the browser. */
export function pickRows(
  { rows, columns, filters: { available } }: TableData,
  { search = '', filters, sort }: Pick<View, 'search' | 'filters' | 'sort'>,
  { locale, label }: Translator,
): Dictionary[] {
  const words = fold(search).match(/\S+/g) ?? [];
  const variants = new Map(columns.map(({ key, variant }) => [key, variant]));
  const withoutMarkup = (value: unknown, key: string): unknown =>
    variants.get(key) === 'html' ? toText(value).replace(/<[^<>]*>/g, '') : value;

  function searchText(value: unknown): string {
    if (typeof value !== 'object' || !value) return toText(value);
    return Object.entries(value)
      .map(([key, item]) => (UNSEARCHED.includes(key) ? '' : searchText(withoutMarkup(item, key))))
      .join('\n');
  }

  const tests = available.map((filter) => filterTest(filter, own(filters, filter.key), label));
  const matches = rows.filter((row) => {
    const text = words.length > 0 ? fold(searchText(row)) : '';
    return words.every((word) => text.includes(word)) && tests.every((test) => test(row));
  });

  const key = sort?.column;
  if (!key) return matches;
  const isTime = /time|date/.test(variants.get(key) ?? '');
  const collator = new Intl.Collator(locale, { numeric: true });
  const sign = sort.direction === 'desc' ? -1 : 1;
  return matches
    .map((row) => {
      const value = mainValue(withoutMarkup(own(row, key), key));
      return {
        row,
        text: toText(value),
        number: isTime ? readMoment(value)?.date.getTime() : toNumber(value),
      };
    })
    .sort((a, b) => {
      // Empty cells go last in either direction.
      if (!a.text || !b.text) return Number(!a.text) - Number(!b.text);
      const areNumbers = a.number !== undefined && b.number !== undefined;
      return sign * (areNumbers ? Number(a.number) - Number(b.number) : collator.compare(a.text, b.text));
    })
    .map(({ row }) => row);
}

function filterTest(
  { key, type, options }: Filter,
  applied: string | undefined,
  label: Translator['label'],
): (row: Dictionary) => boolean {
  if (!applied) return () => true;
  if (type === 'date_range') {
    const [from = '', to] = applied.split(',');
    return (row) => {
      const day = dayOf(own(row, key));
      return day !== undefined && day >= from && (!to || day <= to);
    };
  }
  const values = type === 'multiselect' ? applied.split(',') : [applied];
  // A cell often shows an option's label rather than its value.
  const labels = options.filter(({ value }) => values.includes(value)).map((option) => label(option.label));
  const condition = { field: key, operator: 'in', value: [...values, ...labels] };
  return (row) => [own(row, key)].flat().some((item) => holds(condition, { [key]: mainValue(item) }));
}

/** What a structured cell stands for. */
function mainValue(value: unknown): unknown {
  return isDictionary(value) ? (value.value ?? value.text ?? value.label) : value;
}

function dayOf(value: unknown): string | undefined {
  const moment = value ? readMoment(value) : undefined;
  if (moment?.kind === 'instant')
    moment.date.setTime(+moment.date - moment.date.getTimezoneOffset() * 60_000);
  return moment && toIsoText(moment).slice(0, 10);
}

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}
