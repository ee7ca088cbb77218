import type { ReactNode } from 'react';
import type { Tone } from '../../contract/tone.ts';
import { Dash } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { Link } from '../../links/link.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { Icon } from '../../ui/icons/icon.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { metricCard, type MetricCardData } from './reader.ts';

const COMPACT_FROM = 100_000;
const TONES = { positive: 'success', negative: 'danger', neutral: 'neutral' } as const;

export default defineBlock(metricCard, MetricCard);

function MetricCard({ block: { data } }: BlockProps<MetricCardData>): ReactNode {
  const { label } = useTranslator();
  const delta = label(data.delta);
  return (
    <Panel className="h-full transition-colors has-[a:hover]:border-input">
      <Link href={data.href} className="flex h-full flex-col gap-1 rounded-[inherit] px-4 py-3.5">
        <span className="flex items-start justify-between gap-2 text-ui text-muted-foreground">
          <bdi className="min-w-0">{label(data.label)}</bdi>
          {data.icon && <Icon name={data.icon} className="mt-0.5 size-4" />}
        </span>
        <span className="text-2xl font-semibold tracking-tight tabular-nums">
          <Figure data={data} />
        </span>
        {delta && (
          <span data-tone={toneOf(delta, data)} className="text-xs font-medium text-(--tone)">
            <bdi>{delta}</bdi>
          </span>
        )}
      </Link>
    </Panel>
  );
}

function Figure({ data: { value, compact, locale } }: { data: MetricCardData }): ReactNode {
  const { label, format } = useTranslator();
  if (value === undefined) return <Dash />;
  if (typeof value !== 'number') return <bdi>{label(value)}</bdi>;

  const exact = format.number(value, { locale });
  if (!compact && Math.abs(value) < COMPACT_FROM) return <bdi>{exact}</bdi>;
  return (
    <bdi title={exact}>{format.number(value, { locale, notation: 'compact', maximumFractionDigits: 1 })}</bdi>
  );
}

function toneOf(delta: string, { deltaDirection }: MetricCardData): Tone {
  if (deltaDirection) return TONES[deltaDirection];
  if (/^\s*[+↑]/.test(delta)) return 'success';
  return /^\s*[-−↓]/.test(delta) ? 'danger' : 'neutral';
}
