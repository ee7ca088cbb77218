import { createContext, useSyncExternalStore } from 'react';
import { useRequiredContext } from '../../providers/required-context.ts';
import type { FormModel, FormState } from './form-model.ts';

export const FormContext = createContext<FormModel | null>(null);

export function useForm(): FormModel {
  return useRequiredContext(FormContext, 'A field', 'a form_panel block');
}

/** Redraws only when what `select` returns has changed, so that a keystroke leaves other fields alone. */
export function useFormState<Part>({ store }: FormModel, select: (state: FormState) => Part): Part {
  const get = (): Part => select(store.get());
  return useSyncExternalStore(store.subscribe, get, get);
}
