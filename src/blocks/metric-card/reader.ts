import * as v from 'valibot';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { flag, shape, text, word } from '../../contract/schema.ts';
import { isDictionary, toText, type Dictionary } from '../../lib/values.ts';

export const metricCard = shape(
  {
    label: labelOrEmpty,
    value: v.optional(v.union([v.number(), label], 'Expected a number or text')),
    compact: flag,
    locale: v.optional(text),
    delta: v.optional(label),
    deltaDirection: v.optional(
      word(['positive', 'negative', 'neutral'], { up: 'positive', down: 'negative' }),
    ),
    icon: v.optional(text),
    href: v.optional(text),
  },
  fromTrend,
);

export type MetricCardData = v.InferOutput<typeof metricCard>;

function fromTrend({ trend, delta, deltaDirection }: Dictionary): Dictionary {
  if (!isDictionary(trend)) return {};
  return {
    delta: delta ?? `${toText(trend.value)} ${toText(trend.period)}`.trim(),
    deltaDirection: deltaDirection ?? trend.direction,
  };
}
