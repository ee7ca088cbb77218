import { useContext, useLayoutEffect, useMemo, useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { FormPanelContext } from '../../actions/panels.ts';
import { errorTexts } from '../../actions/server-errors.ts';
import { formErrors, isBag, withoutBags, type FormErrors } from '../../contract/form-errors.ts';
import { read } from '../../contract/read.ts';
import type { Field } from '../../fields/reader.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { createStore, type Store } from '../../lib/store.ts';
import { isDictionary, own, type Dictionary } from '../../lib/values.ts';
import { useClient, useStore } from '../../providers/client-context.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import { showToast } from '../../toasts/toast.ts';
import type { Arrival } from '../../transport/router.ts';

interface MountedForm {
  id: string;
  blockKey?: string;
  fields: readonly Field[];
  isInPanel: boolean;
}

const createForms = (): Store<readonly MountedForm[]> => createStore<readonly MountedForm[]>([]);

/** The errors that a form shows, and the function that takes those in the answer to its own request. */
export function useServerErrors(
  id: string,
  fields: readonly Field[],
  ownErrors: FormErrors,
): [FormErrors, (errors: Dictionary) => void] {
  const client = useClient();
  const translator = useTranslator();
  const { arrival } = usePageSource();
  const blockKey = useBlockScope()?.key;
  const isInPanel = useContext(FormPanelContext) !== undefined;
  const mounted = client.stateOf(createForms);
  const forms = useStore(mounted);
  useLayoutEffect(() => {
    mounted.set([...mounted.get(), { id, blockKey, fields, isInPanel }]);
    return () => mounted.set(mounted.get().filter((form) => form.id !== id));
  }, [mounted, id, blockKey, fields, isInPanel]);

  const [received, setReceived] = useState<{ errors?: unknown; arrival?: Arrival }>({});
  const isNew =
    arrival !== received.arrival && (arrival?.sender === id || Object.keys(arrival?.errors ?? {}).length > 0);
  if (arrival && isNew && addresseeOf(arrival, forms) === id)
    setReceived({ errors: arrival.errors, arrival });

  function onErrors(errors: Dictionary): void {
    setReceived((last) => ({ ...last, errors }));
    const showing = mounted.get();
    const isShown =
      showing.some((form) => form.id === id) ||
      (showing.length > 0 && client.router.page().props.errors === errors);
    // The user has gone on, or is about to, and must still learn that the form was refused.
    if (!isShown || client.foreground.get() > 0)
      for (const message of errorTexts(errors, translator)) showToast(client, { severity: 'error', message });
  }

  const errors = useMemo(() => {
    const all = { ...read(formErrors, withoutBags(received.errors)).value, ...ownErrors };
    return Object.fromEntries(Object.entries(all).filter(([, found]) => found.length > 0));
  }, [received.errors, ownErrors]);
  return [errors, onErrors];
}

/**
 * The form that sent the change. Errors may also come with a page that no form here asked for, as after a plain
 * HTML post: those go to the form that their bag is named after, or else to the one that has most of their fields.
 */
function addresseeOf({ sender, errors }: Arrival, forms: readonly MountedForm[]): string | undefined {
  if (sender === '' || forms.some((form) => form.id === sender)) return sender;
  const keys = Object.keys(withoutBags(errors));
  const fit = ({ blockKey = '', fields }: MountedForm): number =>
    isDictionary(errors) && isBag(own(errors, blockKey))
      ? Number.MAX_VALUE
      : fields.filter(({ key }) => keys.some((name) => `${name}.`.startsWith(`${key}.`))).length;
  return forms.filter((form) => !form.isInPanel).sort((a, b) => fit(b) - fit(a))[0]?.id;
}
