import { Check, X } from 'lucide';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import * as v from 'valibot';
import { read } from '../../../contract/read.ts';
import { plainValue } from '../../../fields/plain-value.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { createStore } from '../../../lib/store.ts';
import { own, toText, type Dictionary } from '../../../lib/values.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { FieldView } from '../../form-panel/field-view.tsx';
import { FormContext } from '../../form-panel/form-context.ts';
import { createFormModel, UNTOUCHED, type FormState } from '../../form-panel/form-model.ts';
import { formPanel } from '../../form-panel/reader.ts';
import type { Column } from '../reader.ts';

const COMPONENTS: Readonly<Record<string, string>> = {
  boolean: 'checkbox',
  number: 'float',
  currency: 'float',
  date: 'date',
  datetime: 'datetime',
};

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
  const [store] = useState(() => createStore(typed ?? UNTOUCHED));
  // As it was on opening, so that a poll leaves the editor alone.
  const [data] = useState(() => {
    const {
      field: key = column.key,
      component = own(COMPONENTS, column.variant),
      props,
    } = column.editable ?? {};
    const schema = [{ key: 'cell', component, props: { ...props, label: name } }];
    const values = { cell: plainValue(own(row, key), undefined, translator) };
    return read(formPanel, { schema, values }).value ?? v.parse(formPanel, {});
  });
  const form = useMemo(() => createFormModel(data, store, translator), [data, store, translator]);
  const [field] = form.fields;

  const report = useEffectEvent(() => onType(form.isDirty() ? store.get() : undefined));
  useEffect(() => {
    report();
    return store.subscribe(() => report());
  }, [store]);

  useEffect(() => {
    if (!takesFocus) return;
    const control = element.current?.querySelector<HTMLElement>('input, select, textarea, button');
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
  }, [takesFocus]);

  function submit(): void {
    if (!form.isDirty()) return onDone();
    if (!form.check(form.fields)) return;
    const value = form.body().cell;
    const option = field?.props.options.find((item) => item.value === toText(value));
    onDone({ value, shown: option && column.variant !== 'boolean' ? translator.label(option.label) : value });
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
        <FormContext value={form}>{field && <FieldView field={field} isLabelHidden />}</FormContext>
      </div>
      <IconButton type="submit" size="icon" name={translator.ui('form.submit')} shapes={Check} />
      <IconButton size="icon" name={translator.ui('common.cancel')} shapes={X} onClick={() => onDone()} />
    </form>
  );
}
