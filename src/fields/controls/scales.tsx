import { Star } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { toNumber } from '../../lib/values.ts';
import { Button } from '../../ui/button.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import type { FieldProps } from '../field-type.ts';

const MOST_STARS = 20;

/** With `multiple`, a slider for each end: two thumbs on one track cannot be told apart where they meet. */
export function SliderField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, format } = useTranslator();
  const { min = 0, max = 100, step = 1, multiple } = field.props;
  const sent = [value].flat().map(toNumber);
  const [low = min, high = max] = sent;
  const { id, disabled, readOnly } = control;

  function move(index: number, to: number): void {
    if (!multiple) onChange(to);
    else onChange(index === 0 ? [to, Math.max(to, high)] : [Math.min(to, low), to]);
  }

  return (
    <div
      role={multiple ? 'group' : undefined}
      aria-labelledby={multiple ? control['aria-labelledby'] : undefined}
      className="grid max-w-md grid-cols-[auto_1fr_auto] items-center text-ui"
    >
      {(multiple ? [low, high] : [low]).map((position, index) => {
        const side = multiple ? ui(index === 0 ? 'form.range.from' : 'form.range.to') : undefined;
        const text = sent[0] === undefined ? ui('form.not_set') : format.number(position);
        return (
          <div key={index} className="contents">
            <span aria-hidden className="text-muted-foreground not-empty:pe-3">
              {side}
            </span>
            <input
              type="range"
              {...{ min, max, step }}
              id={index === 0 ? id : undefined}
              disabled={disabled || readOnly}
              aria-label={side}
              aria-describedby={control['aria-describedby']}
              aria-invalid={control['aria-invalid']}
              aria-valuetext={text}
              className="h-7 w-full accent-accent-strong"
              value={position}
              onChange={({ target }) => move(index, target.valueAsNumber)}
              // Choosing the place where the thumb rests changes nothing, yet sets the value.
              onClick={({ currentTarget }) =>
                sent[0] === undefined && move(index, currentTarget.valueAsNumber)
              }
            />
            <span
              aria-hidden
              className={cx('min-w-14 ps-3 tabular-nums', sent[0] === undefined && 'text-muted-foreground')}
            >
              {text}
            </span>
          </div>
        );
      })}
    </div>
  );
}

export function RatingField({ field, value, onChange, control }: FieldProps<'maxRating'>): ReactNode {
  const { ui, format } = useTranslator();
  const count = Math.min(Math.max(Math.floor(field.props.maxRating), 1), MOST_STARS);
  const chosen = toNumber(value) ?? 0;
  const { id, name: _name, disabled, readOnly, placeholder: _placeholder, ...aria } = control;
  return (
    <div className="flex min-h-7 flex-wrap items-center gap-2">
      <div role="radiogroup" {...aria} aria-readonly={readOnly} className="-ms-1 flex flex-wrap">
        {Array.from({ length: count }, (_, index) => index + 1).map((stars) => (
          <span key={stars} className="relative grid size-7 place-items-center has-disabled:opacity-50">
            <Glyph
              shapes={Star}
              className={cx('size-5', stars <= chosen ? 'fill-current text-warning' : 'text-input')}
            />
            <input
              type="radio"
              name={id}
              aria-label={ui('form.rating', { value: format.number(stars), max: format.number(count) })}
              disabled={disabled}
              className="absolute inset-0 size-full appearance-none rounded-md -outline-offset-2 enabled:cursor-pointer"
              checked={stars === chosen}
              onChange={() => onChange(stars)}
            />
          </span>
        ))}
      </div>
      {chosen > 0 && !disabled && !readOnly && !aria['aria-required'] && (
        <Button
          intent="ghost"
          size="sm"
          aria-describedby={aria['aria-labelledby']}
          onClick={() => onChange(null)}
        >
          {ui('form.clear')}
        </Button>
      )}
    </div>
  );
}
