import { Check, X } from 'lucide';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { read } from '../../../contract/read.ts';
import { useFindType } from '../../../fields/find-type.ts';
import { RESERVED_CELLS } from '../../../fields/names.ts';
import { plainValue } from '../../../fields/plain-value.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { createStore } from '../../../lib/store.ts';
import { own, toText, type Dictionary } from '../../../lib/values.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { FieldView } from '../../form-panel/field-view.tsx';
import { FormContext } from '../../form-panel/form-context.ts';
import { createFormModel } from '../../form-panel/form-model.ts';
import { UNTOUCHED, type FormState } from '../../form-panel/form-state.ts';
import { useAreTypesLoaded } from '../../form-panel/late-types.ts';
import { formPanel } from '../../form-panel/reader.ts';
import { useTypedSchema } from '../../form-panel/typed-schema.ts';
import type { Column } from '../reader.ts';

interface CellEditorProps {
  column: Column;
  row: Dictionary;
  name: string;
  takesFocus: boolean;
  /** What was typed before, and what is typed now. Undefined while the value is as it was. */
  typed?: FormState;
  onType: (state?: FormState) => void;
  /** With nothing when the value is as it was. `shown` is the value as the cell should draw it. */
  onDone: (edit?: { value: unknown; shown: unknown }) => void;
}

/** A form of one field, so that a cell is edited with a form's components and checks. */
export default function CellEditor({
  column,
  row,
  name,
  takesFocus,
  typed,
  onType,
  onDone,
}: CellEditorProps): ReactNode {
  const translator = useTranslator();
  const element = useRef<HTMLFormElement>(null);
  const find = useFindType();
  const [store] = useState(() => createStore(typed ?? UNTOUCHED));
  // As it was on opening, so that a poll leaves the editor alone.
  const [data] = useState(() => {
    const { variant, formatOptions } = column;
    const { field: key = column.key, component = usualComponent(), props } = column.editable ?? {};
    function usualComponent(): string {
      // A column that shows no symbol must not gain the site's.
      if (variant === 'currency' && !formatOptions.currency) return 'float';
      return find(variant).control ? variant : 'text';
    }
    const isOwnType = component === variant;
    const shared = isOwnType && { options: (column as Dictionary).options, ...formatOptions };
    const schema = [{ key: 'cell', component, props: { ...shared, ...props, label: name } }];
    // Another type's control edits what the cell stands for, and not its looks.
    const isWhole = isOwnType && !RESERVED_CELLS.includes(variant);
    const values = { cell: isWhole ? own(row, key) : plainValue(own(row, key), translator) };
    return read(formPanel, { schema, values }).value ?? v.parse(formPanel, {});
  });
  const isReady = useAreTypesLoaded(data.schema);
  const { fields } = useTypedSchema(data.schema);
  const form = useMemo(
    () => createFormModel(fields, data, store, translator),
    [fields, data, store, translator],
  );
  const [field] = fields;

  const report = useEffectEvent(() => onType(form.isDirty() ? store.get() : undefined));
  useEffect(() => {
    report();
    return store.subscribe(() => report());
  }, [store]);

  useEffect(() => {
    if (!takesFocus || !isReady) return;
    const control = element.current?.querySelector<HTMLElement>('input, select, textarea, button');
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }, [takesFocus, isReady]);

  function submit(): void {
    if (!form.isDirty()) return onDone();
    if (!form.check()) return;
    const value = form.root.body().cell;
    const option = field?.props.options.find((item) => item.value === toText(value));
    // A type that has a `text` finds the words itself.
    onDone({
      value,
      shown: option && !find(column.variant).type.text ? translator.label(option.label) : value,
    });
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- keys from the controls inside
    <form
      ref={element}
      noValidate
      className="-my-1.5 flex cursor-auto items-start gap-0.5 text-start font-normal"
      onSubmit={(event) => {
        event.preventDefault();
        submit();
      }}
      onKeyDown={(event) => {
        const isSaving =
          event.key === 'Enter' &&
          (event.target instanceof HTMLSelectElement || event.ctrlKey || event.metaKey);
        if (event.defaultPrevented || (event.key !== 'Escape' && !isSaving)) return;
        event.preventDefault();
        if (isSaving) submit();
        else onDone();
      }}
    >
      <div className={field?.component === 'datetime' ? 'min-w-68 flex-1' : 'min-w-36 flex-1'}>
        <FormContext value={form}>
          {field && isReady && <FieldView field={field} isLabelHidden />}
        </FormContext>
      </div>
      <IconButton type="submit" size="icon" name={translator.ui('form.submit')} shapes={Check} />
      <IconButton size="icon" name={translator.ui('common.cancel')} shapes={X} onClick={() => onDone()} />
    </form>
  );
}
