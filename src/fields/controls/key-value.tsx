import { Plus, X } from 'lucide';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { isDictionary, toText } from '../../lib/values.ts';
import { Button } from '../../ui/button.tsx';
import { CONTROL } from '../../ui/control-look.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { TextArea } from '../../ui/text-input.tsx';
import type { FieldProps } from '../field-type.ts';
import { PartErrors } from './part-errors.tsx';
import { NotEditableField } from './read-only.tsx';
import { useRowKeys } from './row-keys.ts';

type Row = [key: string, value: unknown];

const isFilled = ([key, value]: Row): boolean => key !== '' || value !== '';

/** Pairs of texts, sent as an object. A value that is not edited keeps its own kind. */
export default function KeyValueField(props: FieldProps): ReactNode {
  const { field, value, onChange, control, partErrors = [] } = props;
  const { ui, label, format } = useTranslator();
  const box = useRef<HTMLDivElement>(null);
  // An object has no place for a blank row, and would put number keys first as they are typed.
  const [entered, setEntered] = useState<{ value: unknown; rows: Row[] }>();
  const given = isDictionary(value) ? Object.entries(value) : value;
  const stored = Array.isArray(given) ? (given as Row[]) : [];
  const rows = entered && entered.value === value ? entered.rows : stored;
  const rowKeys = useRowKeys(rows.map(([name]) => name));
  if (!Array.isArray(given)) return <NotEditableField {...props} />;
  const names = [
    label(field.props.keyLabel) || ui('form.pairs.key'),
    label(field.props.valueLabel) || ui('form.pairs.value'),
  ];
  const isLocked = control.disabled || control.readOnly;

  const isFaulty = (row: Row, among: Row[]): boolean =>
    isFilled(row) && (row[0].trim() === '' || among.some((other) => other !== row && other[0] === row[0]));

  function set(next: Row[]): void {
    const filled = next.filter(isFilled);
    const [name] = filled.find((row) => isFaulty(row, filled)) ?? [];
    const sent = name === undefined ? Object.fromEntries(filled) : filled;
    setEntered({ value: sent, rows: next });
    if (name === undefined) onChange(sent);
    else
      onChange(
        sent,
        name.trim()
          ? ui('form.check.pairs.twice', { name })
          : ui('form.check.pairs.blank', { name: names[0] }),
      );
  }

  function setAndFocus(next: Row[], index: number): void {
    flushSync(() => set(next));
    const [row, buttons] = [
      box.current?.querySelectorAll('li')[index],
      box.current?.querySelectorAll('button') ?? [],
    ];
    (row?.querySelector('textarea') ?? Array.from(buttons).at(-1))?.focus();
  }

  return (
    <div
      ref={box}
      role="group"
      aria-labelledby={control['aria-labelledby']}
      aria-describedby={control['aria-describedby']}
    >
      {rows.length > 0 && (
        // Each box has its own name for a screen reader.
        <div
          aria-hidden
          className={cx('mb-1 flex gap-2 text-xs text-muted-foreground', !isLocked && 'pe-10')}
        >
          {names.map((name, side) => (
            <span key={side} className="min-w-0 flex-1 truncate">
              <bdi>{name}</bdi>
            </span>
          ))}
        </div>
      )}
      <ul className="space-y-2 not-empty:mb-2">
        {rows.map((row, index) => {
          const number = format.number(index + 1);
          const errors = partErrors.filter(({ key }) => key === row[0]);
          return (
            <li key={rowKeys[index]}>
              <div className="flex items-start gap-2">
                {row.map((part, side) => (
                  // A text area, since an input would drop a value's line breaks.
                  <TextArea
                    key={side}
                    rows={1}
                    dir="auto"
                    aria-label={ui('form.items.name', { name: names[side], number })}
                    aria-invalid={
                      errors.length > 0 || (control['aria-invalid'] && side === 0 && isFaulty(row, rows))
                    }
                    aria-describedby={errors.map(({ id }) => id).join(' ') || undefined}
                    disabled={control.disabled}
                    readOnly={control.readOnly || (typeof part === 'object' && part !== null)}
                    className={`${CONTROL} field-sizing-content min-w-0 flex-1 resize-none py-1.25`}
                    value={typeof part === 'object' && part ? JSON.stringify(part) : toText(part)}
                    onChange={(text) => set(rows.with(index, row.with(side, text) as Row))}
                    onKeyDown={(event) => {
                      // As in an input, Enter is no part of the text. With Shift it is.
                      if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
                      event.preventDefault();
                      event.currentTarget.form?.requestSubmit();
                    }}
                  />
                ))}
                {!isLocked && (
                  <IconButton
                    size="icon"
                    name={ui('form.remove', {
                      name: row[0] || ui('form.items.name', { name: names[0], number }),
                    })}
                    shapes={X}
                    iconClassName="size-3.5"
                    onClick={() => setAndFocus(rows.toSpliced(index, 1), index)}
                  />
                )}
              </div>
              <PartErrors errors={errors} />
            </li>
          );
        })}
      </ul>
      {isLocked ? (
        rows.length === 0 && <p className="text-ui text-muted-foreground">{ui('common.empty')}</p>
      ) : (
        <Button
          size="sm"
          icon={<Glyph shapes={Plus} />}
          aria-describedby={control['aria-labelledby']}
          onClick={() => setAndFocus([...rows, ['', '']], rows.length)}
        >
          {label(field.props.addLabel) || ui('form.items.add')}
        </Button>
      )}
    </div>
  );
}
