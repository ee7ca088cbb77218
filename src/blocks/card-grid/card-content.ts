import type { Label } from '../../contract/label.ts';
import type { Tone } from '../../contract/tone.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { isBlank, own, toNumber, type Dictionary } from '../../lib/values.ts';
import type { CardGridData, CardSource } from './reader.ts';

interface Fact {
  label: Label;
  value: unknown;
  kind?: string;
}

interface CardContent {
  heading: unknown;
  subheading?: unknown;
  status?: { label: unknown; variant?: Tone };
  facts: Fact[];
}

/** Picks what a card shows from its row, by the grid's variant. */
export function contentOf(
  { row, status }: CardSource,
  { variant, columns }: CardGridData,
  translator: Translator,
): CardContent {
  const firstFilled = (keys: string[]): string | undefined => keys.find((key) => !isBlank(own(row, key)));
  const headingKey = firstFilled(['fullname', 'name', 'title', ...columns.map(({ key }) => key), 'id']);
  const heading = headingKey && own(row, headingKey);
  const columnsBut = (...shown: string[]): Fact[] =>
    columns
      .filter(({ key }) => ![headingKey, 'description', ...shown].includes(key))
      .map((column) => ({ ...column, value: own(row, column.key) }));

  if (variant === 'default') return { heading, status, facts: columnsBut() };

  const subheadingKey = firstFilled(variant === 'store' ? ['provider_type', 'idnumber'] : ['connector_type']);
  const ownFacts = variant === 'connector' ? connectorFacts(row, translator) : [];
  return {
    heading,
    subheading: subheadingKey && own(row, subheadingKey),
    status: status ?? { label: row.status },
    // A row without its variant's fields would leave the card bare.
    facts: subheadingKey || ownFacts.length > 0 ? ownFacts : columnsBut('status'),
  };
}

function connectorFacts({ extension, latency_ms }: Dictionary, { ui, format }: Translator): Fact[] {
  const ms = toNumber(latency_ms);
  const latency = ms === undefined ? latency_ms : format.number(ms, { style: 'unit', unit: 'millisecond' });
  return [
    { label: ui('cards.extension'), value: extension },
    { label: ui('cards.latency'), value: latency },
  ].filter(({ value }) => !isBlank(value));
}
