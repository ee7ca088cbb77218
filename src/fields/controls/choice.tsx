import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { toText } from '../../lib/values.ts';
import { BOX as PLAIN_BOX } from '../../ui/control-look.ts';
import { Select } from '../../ui/select.tsx';
import type { FieldProps } from '../field-type.ts';
import type { Option } from '../reader.ts';

const BOX = `mt-0.5 ${PLAIN_BOX}`;
const MOST_OPTIONS_UNSCROLLED = 8;

export function SelectField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, label } = useTranslator();
  const { readOnly, placeholder, ...attributes } = control;
  const chosen = toText(value);
  const options = withChosen(field.props.options, [chosen]);
  const offersNone =
    (chosen === '' || !control['aria-required']) && options.every((option) => option.value !== '');
  return (
    <Select
      {...attributes}
      aria-readonly={readOnly}
      value={chosen}
      onChange={({ target }) => onChange(target.value)}
    >
      {offersNone && <option value="">{placeholder ?? ui('form.choose')}</option>}
      {options.map((option, index) => (
        <option key={index} value={option.value} disabled={readOnly && option.value !== chosen}>
          {label(option.label)}
        </option>
      ))}
    </Select>
  );
}

export function RadioField(props: FieldProps): ReactNode {
  return <Choices {...props} type="radio" chosen={[toText(props.value)]} />;
}

export function CheckboxesField({ onChange, ...props }: FieldProps): ReactNode {
  const chosen = [props.value].flat().map(toText);
  const toggle = (item: unknown): void =>
    onChange(chosen.includes(toText(item)) ? chosen.filter((other) => other !== item) : [...chosen, item]);
  return <Choices {...props} type="checkbox" chosen={chosen} onChange={toggle} />;
}

function Choices({
  field,
  control,
  onChange,
  type,
  chosen,
}: FieldProps & { type: 'radio' | 'checkbox'; chosen: string[] }): ReactNode {
  const { label } = useTranslator();
  const options = withChosen(field.props.options, chosen);
  const isRadio = type === 'radio';
  return (
    <div
      role={isRadio ? 'radiogroup' : 'group'}
      aria-labelledby={control['aria-labelledby']}
      aria-describedby={control['aria-describedby']}
      {...(isRadio && {
        'aria-required': control['aria-required'],
        'aria-invalid': control['aria-invalid'],
        'aria-readonly': control.readOnly,
      })}
      className={cx(
        options.length > MOST_OPTIONS_UNSCROLLED && 'max-h-56 overflow-y-auto rounded-md border px-2.5 py-1',
      )}
    >
      {options.map((option, index) => (
        <label key={index} className="flex w-fit gap-2 py-0.5 text-ui has-disabled:text-muted-foreground">
          <input
            type={type}
            name={control.id}
            disabled={control.disabled}
            className={BOX}
            checked={chosen.includes(option.value)}
            onChange={() => onChange(option.value)}
          />
          <bdi className="min-w-0">{label(option.label)}</bdi>
        </label>
      ))}
    </div>
  );
}

export function CheckboxField(props: FieldProps): ReactNode {
  return <Toggle {...props} className={BOX} />;
}

export function SwitchField(props: FieldProps): ReactNode {
  return (
    <span className="relative flex h-5 w-8 shrink-0 items-center has-disabled:opacity-50">
      <Toggle
        {...props}
        isSwitch
        className="peer h-4.5 w-8 appearance-none rounded-full bg-input transition-colors checked:bg-accent-strong forced-colors:border"
      />
      <span className="pointer-events-none absolute start-0.5 size-3.5 rounded-full bg-card transition-[inset] peer-checked:start-4 forced-colors:border-7" />
    </span>
  );
}

function Toggle({
  value,
  onChange,
  control,
  isSwitch,
  className,
}: FieldProps & { isSwitch?: boolean; className: string }): ReactNode {
  return (
    <input
      {...control}
      type="checkbox"
      role={isSwitch ? 'switch' : undefined}
      aria-readonly={control.readOnly}
      className={className}
      checked={value === true}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}

/** A value that is no longer on offer is still shown, since it is still sent. */
function withChosen(options: readonly Option[], chosen: readonly string[]): Option[] {
  const unlisted = chosen.filter(
    (value) => value !== '' && options.every((option) => option.value !== value),
  );
  return [...options, ...unlisted.map((value) => ({ value, label: value, subtitle: '' }))];
}
