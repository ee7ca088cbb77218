import { useLayoutEffect, useMemo, useSyncExternalStore } from 'react';
import type { Translator } from '../../i18n/core/translator.ts';
import { createStore } from '../../lib/store.ts';
import { useSharedProp } from '../../providers/page-source.tsx';
import { formErrors, type Field, type FormErrors } from './reader.ts';

/** The page has one `errors` prop, so its forms must agree on whose errors they are. */
const mounted = createStore<readonly { id: string; fields: readonly Field[] }[]>([]);
export const lastSubmitted = createStore<string | undefined>(undefined);

/** The form's own errors, with those of the page if they are meant for it. */
export function useServerErrors(id: string, fields: readonly Field[], ownErrors: FormErrors): FormErrors {
  const shared = useSharedProp('errors', formErrors);
  const forms = useSyncExternalStore(mounted.subscribe, mounted.get, mounted.get);
  const submitter = useSyncExternalStore(lastSubmitted.subscribe, lastSubmitted.get, lastSubmitted.get);

  useLayoutEffect(() => {
    mounted.set([...mounted.get(), { id, fields }]);
    return () => mounted.set(mounted.get().filter((form) => form.id !== id));
  }, [id, fields]);

  return useMemo(() => {
    const matches = (form: (typeof forms)[number]): number =>
      form.fields.filter(({ key }) => shared && Object.hasOwn(shared, key)).length;
    // Errors that came with the page belong to the form that they fit best.
    const owner =
      forms.find((form) => form.id === submitter) ?? [...forms].sort((a, b) => matches(b) - matches(a))[0];
    const all = Object.entries({ ...(owner?.id === id && shared), ...ownErrors });
    return Object.fromEntries(all.filter(([, errors]) => errors.length > 0));
  }, [id, forms, submitter, shared, ownErrors]);
}

/** An error's translation, else the message that came with it. */
export function errorText(
  { message, key, domain, params }: FormErrors[string][number],
  { label }: Translator,
): string {
  if (!key) return message;
  const translated = label({ key, domain, params });
  return translated === key ? message || key : translated;
}
