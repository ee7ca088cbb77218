// The part of the common types that a table's first paint needs. `built-in.ts` completes them, and adds the rest.
import { createElement } from 'react';
import { asDictionary, toNumber, toText } from '../../lib/values.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import type { CellProps } from '../cells/cell-props.ts';
import { LinkCell, TextCell } from '../cells/plain.tsx';
import { AnnotatedCell, LinkGroupCell, RichStatusCell, TagChipsCell } from '../cells/rich.tsx';
import type { ShownType } from '../field-type.ts';
import { valueText } from '../plain-value.ts';
import { shownBoolean, shownChoice, shownStatus } from './choices.ts';
import { shownCurrency, shownNumber } from './numbers.ts';
import { shownTime } from './times.ts';

const amountOf = (value: unknown): number | string =>
  toNumber(asDictionary(value).value ?? value) ?? toText(value);

const nameOf: ShownType['text'] = (value, context) => valueText(asDictionary(value).name ?? value, context);
const altOf: ShownType['text'] = (value, context) => valueText(asDictionary(value).alt, context);

const picture = (name: 'PersonCell' | 'ImageCell'): ShownType['Cell'] =>
  onDemand<CellProps>(async () => ({ default: (await import('../cells/pictures.tsx'))[name] }));

const graph = (name: 'ProgressCell' | 'SparklineCell'): ShownType['Cell'] =>
  onDemand<CellProps>(
    async () => ({ default: (await import('../cells/graphs.tsx'))[name] }),
    // It keeps the graph's room meanwhile.
    () => createElement('span', { className: 'inline-block w-20' }),
  );

function withoutMarkup(html: unknown): string {
  const text = toText(html)
    .replace(/<(script|style)\b[^]*?<\/\1>/gi, '')
    .replace(/<(?:br|\/p|\/div|\/li|\/t[dh])\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, '')
    .trim();
  // A parsed document runs nothing and loads nothing.
  return text.includes('&') ? new DOMParser().parseFromString(text, 'text/html').body.textContent : text;
}

export const SHOWN = {
  text: { Cell: TextCell },
  email: {},
  textarea: {},
  password: { isSecret: true },
  link: { Cell: LinkCell },
  status: shownStatus,
  badge: shownStatus,
  select: shownChoice,
  boolean: shownBoolean,
  checkbox: shownBoolean,
  switch: shownBoolean,
  number: shownNumber,
  int: shownNumber,
  float: shownNumber,
  currency: shownCurrency,
  timestamp: shownTime('relative'),
  datetime: shownTime('datetime'),
  date: shownTime('date'),
  time: shownTime('time'),
  rich_status: { Cell: RichStatusCell },
  annotated: { Cell: AnnotatedCell },
  progress: { Cell: graph('ProgressCell'), sortKey: amountOf, exported: amountOf },
  sparkline: { Cell: graph('SparklineCell') },
  link_group: { Cell: LinkGroupCell },
  tag_chips: { Cell: TagChipsCell },
  person: { Cell: picture('PersonCell'), sortKey: nameOf, exported: nameOf },
  image: {
    Cell: picture('ImageCell'),
    searchText: altOf,
    sortKey: altOf,
    exported: (value) => toText(asDictionary(value).url ?? value),
  },
  // On demand, because it brings the sanitiser.
  html: { Cell: onDemand(() => import('../cells/html.tsx')), text: withoutMarkup },
} satisfies Record<string, ShownType>;
