import { createContext, useContext, useSyncExternalStore } from 'react';
import { useRequiredContext } from '../../providers/required-context.ts';
import type { FieldGroup } from './field-group.ts';
import type { FormModel } from './form-model.ts';
import type { FormState } from './form-state.ts';

export const FormContext = createContext<FormModel | null>(null);

/** Inside a repeater's item. */
export const ItemContext = createContext<FieldGroup | null>(null);

export function useForm(): FormModel {
  return useRequiredContext(FormContext, 'A field', 'a form_panel block');
}

/** The fields that stand beside this one. */
export function useGroup(): FieldGroup {
  const { root } = useForm();
  return useContext(ItemContext) ?? root;
}

/** Redraws only when what `select` returns has changed, so that a keystroke leaves other fields alone. */
export function useFormState<Part>({ store }: FormModel, select: (state: FormState) => Part): Part {
  const get = (): Part => select(store.get());
  return useSyncExternalStore(store.subscribe, get, get);
}
