import { Check, X } from 'lucide';
import type { ReactNode } from 'react';
import { toneOfStatus, type Tone } from '../../contract/tone.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { numberText } from '../../i18n/shell/number-text.ts';
import { toDecimal } from '../../lib/decimal.ts';
import { isBlank, isOn, toNumber } from '../../lib/values.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Pill } from '../../ui/pill.tsx';
import { Time, type TimeStyle } from '../../ui/time.tsx';
import { optionLabel } from '../option-label.ts';
import { valueText } from '../plain-value.ts';

interface ValueProps {
  value: unknown;
  /** `status`, `badge`, `boolean`, `number`, `code`, `timestamp`, `datetime`, `date` or `time`. Any other is text. */
  kind?: string;
  /** The labels of a `status` or a `badge`. */
  options?: unknown;
  statusMap?: Readonly<Record<string, Tone | undefined>>;
  /** For `timestamp`. @default 'relative' */
  timeStyle?: TimeStyle;
}

/** One value of a row or a record, drawn alike in tables, cards and detail panels. */
export function Value({ value, kind, options, statusMap, timeStyle }: ValueProps): ReactNode {
  const translator = useTranslator();
  const text = valueText(value, translator);
  if (isBlank(value)) return <Dash />;

  switch (kind) {
    case 'status':
    case 'badge': {
      const name = optionLabel(value, options, translator) ?? text;
      return (
        <Pill tone={toneOfStatus(text, statusMap, toneOfStatus(name, statusMap))} dot={kind === 'status'}>
          {name}
        </Pill>
      );
    }
    case 'boolean':
      return <YesNo value={isOn(value)} />;
    case 'timestamp':
    case 'datetime':
    case 'date':
    case 'time':
      // PHP hosts store "never" as zero.
      if (toNumber(value) === 0) return <Dash />;
      return <Time value={value} style={timeStyle ?? (kind === 'timestamp' ? 'relative' : kind)} />;
    case 'number': {
      const number = toDecimal(value);
      return (
        <bdi className="tabular-nums">
          {number === undefined ? text : numberText(number, translator.format)}
        </bdi>
      );
    }
    case 'code':
      return (
        <code
          dir="ltr"
          className="rounded-sm bg-muted box-decoration-clone px-1 py-0.5 text-xs wrap-anywhere whitespace-pre-wrap"
        >
          {text}
        </code>
      );
    default:
      return <bdi className="whitespace-pre-line">{text}</bdi>;
  }
}

export function useValueText(): (value: unknown) => string {
  const translator = useTranslator();
  return (value) => valueText(value, translator);
}

export function Dash(): ReactNode {
  return <span className="text-muted-foreground">—</span>;
}

function YesNo({ value }: { value: boolean }): ReactNode {
  const { ui } = useTranslator();
  return (
    <span className="inline-flex items-center gap-1 align-bottom">
      <Glyph
        shapes={value ? Check : X}
        className={value ? 'size-3.5 text-success' : 'size-3.5 text-muted-foreground'}
      />
      <span className={value ? undefined : 'text-muted-foreground'}>
        {ui(value ? 'common.yes' : 'common.no')}
      </span>
    </span>
  );
}
