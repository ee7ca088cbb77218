import { memo, useId, type FocusEvent, type ReactNode } from 'react';
import { NotEditableField } from '../../fields/controls/read-only.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { afterClick } from '../../lib/after-click.ts';
import { cx } from '../../lib/cx.ts';
import type { FieldProps } from '../../registry/parts.ts';
import { ownership } from '../../registry/registry.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { FieldErrors, useErrors } from './field-errors.tsx';
import { useForm, useFormState, useGroup } from './form-context.ts';
import { OptionsStatus } from './options-status.tsx';
import { slotsOf } from './slots.ts';
import type { FormField } from './typed-schema.ts';
import { useOptions } from './use-options.ts';

interface FieldViewProps {
  field: FormField;
  /** For a table's cell, whose column is its label. */
  isLabelHidden?: boolean;
}

/** A field's control, with its label, help text and errors. It redraws for its own state alone. */
export const FieldView = memo(function FieldView(props: FieldViewProps): ReactNode {
  const group = useGroup();
  const isVisible = useFormState(useForm(), () => group.isVisible(props.field));
  return isVisible && props.field.type.layout !== 'hidden' && <ShownField {...props} />;
});

function ShownField({ field, isLabelHidden }: FieldViewProps): ReactNode {
  const translator = useTranslator();
  const form = useForm();
  const group = useGroup();
  const id = useId();
  const { key, props, type, control: entry } = field;
  const path = group.pathOf(key);
  const value = useFormState(form, () => group.valueOf(key));
  const isDisabled = useFormState(form, () => group.isDisabled(field));
  const isRequired = useFormState(form, () => group.isRequired(field));
  const { isInvalid, texts, atParts } = useErrors(
    path,
    type.partsOf?.(value, translator),
    entry?.owner === 'lodger',
  );
  const options = useOptions(field, group);
  const hasStatus = options.field !== field || Boolean(props.optionsHref);

  const name = translator.label(props.label);
  const help = translator.label(props.helpText);
  const placeholder = translator.label(props.placeholder);
  const isInline = type.layout === 'inline';

  function checkOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
    // Switching to another window is not leaving the field.
    if (currentTarget.contains(relatedTarget) || !document.hasFocus()) return;
    afterClick(() => form.check(slotsOf(form.root).filter((slot) => slot.path === path)));
  }

  const given: FieldProps = {
    ...(atParts.length > 0 && { partErrors: atParts }),
    value,
    field: options.field,
    initial: group.initialOf(key),
    // The browser ignores `readonly` on a select, a radio button or a checkbox.
    onChange: (next, fault) => !props.readOnly && form.edit(group, key, next, fault),
    control: {
      id,
      name: path,
      disabled: isDisabled,
      readOnly: props.readOnly,
      placeholder: options.status === 'loading' ? translator.ui('common.loading') : placeholder || undefined,
      'aria-labelledby': `${id}-label`,
      'aria-describedby':
        cx(
          isInvalid && `${id}-errors`,
          ...atParts.map((error) => error.id),
          hasStatus && `${id}-status`,
          help && `${id}-help`,
        ) || undefined,
      'aria-required': isRequired,
      'aria-invalid': isInvalid,
    },
  };
  const drawn = entry ? <entry.value {...given} /> : <NotEditableField {...given} />;
  // A control that throws or cannot be loaded leaves its value, and the rest of the form, as they are.
  const control = (
    <ErrorBoundary
      resetKey={field}
      fallback={() => <NotEditableField {...given} value={type.isSecret ? '' : value} />}
    >
      {entry?.owner === 'app' ? <div {...ownership(entry)}>{drawn}</div> : drawn}
    </ErrorBoundary>
  );

  return (
    <div
      data-field={path}
      data-invalid={isInvalid ? '' : undefined}
      // For the focus, when the error is on a control that cannot take it.
      tabIndex={isInvalid ? -1 : undefined}
      className={cx(
        'min-w-0 scroll-mt-[calc(var(--host-header-height,0px)+1rem)] scroll-mb-4',
        type.layout && 'col-span-full',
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
      {hasStatus && <OptionsStatus id={`${id}-status`} options={options} />}
      {help && (
        <p id={`${id}-help`} className={cx('col-start-2 text-xs text-muted-foreground', !isInline && 'mt-1')}>
          <bdi>{help}</bdi>
        </p>
      )}
      <FieldErrors id={`${id}-errors`} errors={texts} />
    </div>
  );
}
