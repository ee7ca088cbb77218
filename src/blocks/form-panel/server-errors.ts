import { useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react';
import { lastSender } from '../../actions/server-errors.ts';
import { formErrors, type FormErrors } from '../../contract/form-errors.ts';
import { createStore } from '../../lib/store.ts';
import { own } from '../../lib/values.ts';
import { usePageSource, useSharedProp } from '../../providers/page-source.tsx';
import type { Field } from './field-reader.ts';

const mounted = createStore<readonly { id: string; fields: readonly Field[] }[]>([]);

/** The form's own errors, with those of the page if they are meant for it. */
export function useServerErrors(id: string, fields: readonly Field[], ownErrors: FormErrors): FormErrors {
  const { props, arrival } = usePageSource();
  const shared = useSharedProp('errors', formErrors);
  const forms = useSyncExternalStore(mounted.subscribe, mounted.get, mounted.get);
  const sender = useSyncExternalStore(lastSender.subscribe, lastSender.get, lastSender.get);
  // Errors that come back from history, or that a form in a panel finds waiting, are about input that has gone.
  const [atMount] = useState({ errors: props.errors, isStale: !arrival || lastSender.get() === '' });

  useLayoutEffect(() => {
    mounted.set([...mounted.get(), { id, fields }]);
    return () => mounted.set(mounted.get().filter((form) => form.id !== id));
  }, [id, fields]);

  const isAsMounted = props.errors === atMount.errors;
  return useMemo(() => {
    const matches = (form: (typeof forms)[number]): number =>
      form.fields.filter(({ key }) => shared && Object.hasOwn(shared, key)).length;
    // Errors that came with the page belong to the form that they fit best. Those of a button went to a toast.
    const isClaimed = sender === '' || forms.some((form) => form.id === sender);
    const fitsBest =
      !(atMount.isStale && isAsMounted) && forms.toSorted((a, b) => matches(b) - matches(a))[0]?.id === id;
    const all = Object.entries({ ...((isClaimed ? sender === id : fitsBest) && shared), ...ownErrors });
    const byField: FormErrors = {};
    for (const [key, errors] of all.filter(([, found]) => found.length > 0)) {
      // `tags.0` or `name.de` is about a part of its field, unless a field has that very key.
      const owner =
        [key, key.replace(/\.\d+(?:\..*)?$/, ''), key.replace(/\.[^.]*$/, '')].find((name) =>
          fields.some((field) => field.key === name),
        ) ?? key;
      byField[owner] = [...(own(byField, owner) ?? []), ...errors];
    }
    return byField;
  }, [id, fields, forms, sender, shared, ownErrors, atMount, isAsMounted]);
}
