import { memo, useId, type FocusEvent, type ReactNode } from 'react';
import { errorText } from '../../actions/server-errors.ts';
import { NotEditableField } from '../../fields/controls/read-only.tsx';
import { typeOf } from '../../fields/field-types.ts';
import type { Field } from '../../fields/reader.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { own } from '../../lib/values.ts';
import { fieldComponents, type FieldProps } from '../../registry/parts.ts';
import { useEntry } from '../../registry/registries.ts';
import { ownership } from '../../registry/registry.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { useForm, useFormState } from './form-context.ts';
import { afterClick } from './form-dom.ts';

interface FieldViewProps {
  field: Field;
  /** For a table's cell, whose column is its label. */
  isLabelHidden?: boolean;
}

/** A field's component, with its label, help text and errors. It redraws for its own state alone. */
export const FieldView = memo(function FieldView({ field, isLabelHidden }: FieldViewProps): ReactNode {
  const translator = useTranslator();
  const form = useForm();
  const id = useId();
  const { key, props } = field;
  const value = useFormState(form, () => form.valueOf(key));
  const isVisible = useFormState(form, () => form.isVisible(field));
  const isDisabled = useFormState(form, () => form.isDisabled(field));
  const isRequired = useFormState(form, () => form.isRequired(field));
  const problem = useFormState(form, ({ problems }) => own(problems, key));
  const serverErrors = useFormState(form, (state) => own(state.serverErrors, key));

  const entry = useEntry(fieldComponents, field.component);
  const { isHidden, isInline } = typeOf(field);
  if (isHidden || !isVisible) return null;

  const name = translator.label(props.label);
  const help = translator.label(props.helpText);
  const placeholder = translator.label(props.placeholder);
  const errors = serverErrors?.map((error) => errorText(error, translator)) ?? (problem ? [problem] : []);
  const isInvalid = errors.length > 0;

  function checkOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
    // Switching to another window is not leaving the field.
    if (currentTarget.contains(relatedTarget) || !document.hasFocus()) return;
    afterClick(() => form.check([field]));
  }

  const given: FieldProps = {
    field,
    value,
    // The browser ignores `readonly` on a select, a radio button or a checkbox.
    onChange: (next, fault) => !props.readOnly && form.edit(key, next, fault),
    control: {
      id,
      name: key,
      disabled: isDisabled,
      readOnly: props.readOnly,
      placeholder: placeholder || undefined,
      'aria-labelledby': `${id}-label`,
      'aria-describedby': cx(isInvalid && `${id}-errors`, help && `${id}-help`) || undefined,
      'aria-required': isRequired,
      'aria-invalid': isInvalid,
    },
  };
  const drawn = entry ? <entry.value {...given} /> : <NotEditableField {...given} />;
  // A control that throws or cannot be loaded leaves its value, and the rest of the form, as they are.
  const control = (
    <ErrorBoundary resetKey={field} fallback={() => <NotEditableField {...given} />}>
      {entry?.owner === 'app' ? <div {...ownership(entry)}>{drawn}</div> : drawn}
    </ErrorBoundary>
  );

  return (
    <div
      data-field={key}
      data-invalid={isInvalid ? '' : undefined}
      // For the focus, when the error is on a control that cannot take it.
      tabIndex={isInvalid ? -1 : undefined}
      className={cx(
        'min-w-0 scroll-mt-[calc(var(--host-header-height,0px)+1rem)] scroll-mb-4',
        isInline && 'grid grid-cols-[auto_1fr] content-start gap-x-2',
        props.readOnly && '[&_:is(input,select,textarea):not([role=switch])]:bg-muted',
      )}
      onBlur={checkOnLeaving}
    >
      {isInline && control}
      <div className={name && !isLabelHidden ? cx('text-ui', !isInline && 'mb-1.5 font-medium') : 'sr-only'}>
        <label id={`${id}-label`} htmlFor={id}>
          <bdi>{name || placeholder || key}</bdi>
        </label>
        {isRequired && (
          <span aria-hidden className="ms-0.5 text-destructive">
            *
          </span>
        )}
      </div>
      {!isInline && control}
      {help && (
        <p id={`${id}-help`} className={cx('col-start-2 text-xs text-muted-foreground', !isInline && 'mt-1')}>
          <bdi>{help}</bdi>
        </p>
      )}
      <div id={`${id}-errors`} aria-live="polite" className="col-start-2 text-xs text-destructive">
        {errors.map((text, index) => (
          <p key={index} className="mt-1">
            <bdi>{text}</bdi>
          </p>
        ))}
      </div>
    </div>
  );
});
