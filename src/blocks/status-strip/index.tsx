import { Info } from 'lucide';
import { useState, type ReactNode } from 'react';
import type { Tone } from '../../contract/tone.ts';
import { Value } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { percentText } from '../../i18n/shell/number-text.ts';
import { cx } from '../../lib/cx.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { withListKeys } from '../shared/list-keys.ts';
import { statusStrip, type StatusItem, type StatusStripData } from './reader.ts';

export default defineBlock(statusStrip, StatusStrip);

function StatusStrip({ block: { data } }: BlockProps<StatusStripData>): ReactNode {
  const { tone = 'neutral', score } = data;
  const items = withListKeys(data.items, (item) => item.key ?? item.label);
  const hasCells = score !== undefined || items.some((item) => item.value !== undefined);

  if (!hasCells) {
    const notices = items.filter((item) => item.label);
    if (notices.length === 0) return null;
    return (
      <ul className="space-y-2">
        {notices.map((item) => (
          <NoticeItem key={item.listKey} item={item} tone={item.appearance ?? tone} />
        ))}
      </ul>
    );
  }
  return (
    <Panel data-tone={tone} className={cx('overflow-hidden', tone !== 'neutral' && 'border-(--tone)/25')}>
      {/* Each cell rules its top and start; the panel clips the rules at its own edge. */}
      <dl className={cx('-ms-px -mt-px flex flex-wrap', tone !== 'neutral' && 'bg-(--tone)/6')}>
        {score !== undefined && <Score score={score} />}
        {items.map((item) => (
          <Cell key={item.listKey} item={item} tone={item.appearance ?? tone} />
        ))}
      </dl>
    </Panel>
  );
}

function Score({ score }: { score: number }): ReactNode {
  const { ui, format } = useTranslator();
  const clamped = Math.min(Math.max(score, 0), 100);
  const value = percentText(clamped / 100, format, 1);
  return <Cell item={{ label: ui('status.score'), value }} tone={toneOfScore(clamped)} />;
}

interface ItemProps {
  item: StatusItem;
  tone: Tone;
}

function Cell({ item, tone }: ItemProps): ReactNode {
  const { ui, label } = useTranslator();
  // A `title` alone reaches neither a keyboard nor a finger.
  const [isExplained, setExplained] = useState(false);
  const name = label(item.label);
  const tooltip = label(item.tooltip);
  return (
    <div title={tooltip || undefined} className="min-w-0 grow basis-32 border-s border-t px-4 py-2.5">
      <dt className="flex items-center gap-1 text-ui text-muted-foreground">
        <bdi className="min-w-0">{name}</bdi>
        {tooltip && (
          <IconButton
            name={ui('status.about', { label: name })}
            aria-expanded={isExplained}
            className="-my-1"
            shapes={Info}
            iconClassName="size-3.5"
            onClick={() => setExplained(!isExplained)}
          />
        )}
      </dt>
      <dd data-tone={tone} className="flex items-start gap-2 font-medium tabular-nums">
        <span className="mt-1.5 size-2 shrink-0 rounded-full bg-(--tone) forced-color-adjust-none" />
        <Link href={item.href} className={cx('min-w-0', LINK_CLASS)}>
          <Value value={typeof item.value === 'object' ? label(item.value) : item.value} />
        </Link>
      </dd>
      {isExplained && (
        <dd className="mt-1 text-xs text-muted-foreground">
          <bdi>{tooltip}</bdi>
        </dd>
      )}
    </div>
  );
}

function NoticeItem({ item, tone }: ItemProps): ReactNode {
  const { label } = useTranslator();
  return (
    <li>
      <Notice tone={tone}>
        <Link href={item.href} className={LINK_CLASS}>
          <bdi>{label(item.label)}</bdi>
        </Link>
        {item.tooltip && (
          <p className="text-muted-foreground">
            <bdi>{label(item.tooltip)}</bdi>
          </p>
        )}
      </Notice>
    </li>
  );
}

function toneOfScore(score: number): Tone {
  if (score >= 80) return 'success';
  return score >= 60 ? 'warning' : 'danger';
}
