import { useContext, useEffect, useLayoutEffect, useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { blocksOf } from '../../contract/page.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { writeStored } from '../../lib/stored.ts';
import { own } from '../../lib/values.ts';
import { PageContext } from '../../page/page-context.ts';
import { useSharedAuth } from '../../providers/auth-provider.tsx';
import { usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import { withoutTabs } from '../tabs/tab-params.ts';
import { alignChoices, choicesIn } from './dependent-choices.ts';
import { draftKey, readDraft, writeDraft } from './drafts.ts';
import { dropErrors, type FormModel } from './form-model.ts';
import type { Unsaved } from './form-state.ts';
import type { FormPanelData } from './reader.ts';
import { withStoredItems } from './secrets.ts';

export interface Recovery {
  /** Edits that are not in the form, and can be brought back. */
  offer?: Unsaved & { savedAt: number; omitted?: string[][] };
  setOffer: (lost: Unsaved) => void;
  restore: () => void;
  /** Drops the offer, and the stored draft unless the form has edits of its own. */
  discard: () => void;
  /** A save outdates the offer for the fields that it changed, and for no other. */
  noteSaved: () => void;
}

/** Keeps the form's unsaved edits in this browser, for this user, and offers those of an earlier visit. */
export function useDraft(form: FormModel, { values, meta: { draft: isWanted } }: FormPanelData): Recovery {
  const { root } = form;
  const translator = useTranslator();
  const user = useSharedAuth().user?.id ?? '';
  const blockKey = useBlockScope()?.key ?? '';
  const { pathname, search } = usePageUrl();
  const page = useContext(PageContext);
  const { props } = usePageSource();
  // The address at first sight, since a table beside the form goes on changing it. Nobody can vouch for a guest.
  const [key] = useState(() => {
    if (!isWanted || user === '') return undefined;
    // Release 0.1 kept a draft under the whole address.
    const whole = draftKey(user, pathname + search, blockKey);
    const names = [blockKey, ...(page ? blocksOf(page, props) : []).map(({ block }) => block.key)];
    return readDraft(whole) ? whole : draftKey(user, pathname + withoutTabs(search, names), blockKey);
  });
  const [kept, setKept] = useState<Recovery['offer']>(() => (key ? readDraft(key) : undefined));

  // Before new values are merged in, so that the draft is written over those.
  useLayoutEffect(() => {
    let last = form.store.get();
    return form.store.subscribe(() => {
      const state = form.store.get();
      // Only a change of input counts: leaving a field must not wipe a draft that is still on offer.
      if (key && (state.edits !== last.edits || state.saved !== last.saved))
        writeDraft(key, form.root.fields, form.unsaved());
      last = state;
    });
  }, [form, key]);

  useEffect(() => {
    // The same form in another tab removes the draft as it is saved, and these edits are not saved yet.
    function keep({ key: changed, newValue }: StorageEvent): void {
      if (changed === key && newValue === null) writeDraft(key, form.root.fields, form.unsaved());
    }
    addEventListener('storage', keep);
    return () => removeEventListener('storage', keep);
  }, [form, key]);

  const offered = form.rebased({
    edits: withStoredItems(kept?.edits ?? {}, values, root.fields),
    base: withStoredItems(kept?.base ?? {}, values, root.fields),
    faults: {},
  });
  // What the form already holds, or cannot take any more, is not worth offering.
  const edits = Object.entries(offered.edits).filter(
    ([name, value]) =>
      root.fields.some((field) => field.key === name && !field.props.readOnly && !field.props.disabled) &&
      !root.areSame(name, value, root.valueOf(name)),
  );

  function discard(): void {
    setKept(undefined);
    if (key && !form.isDirty()) writeStored(key);
  }

  return {
    offer: edits.length > 0 ? kept : undefined,
    setOffer(lost) {
      if (Object.keys(lost.edits).length > 0) setKept({ ...lost, savedAt: Date.now() });
    },
    restore() {
      // Nothing is to follow from them: the draft holds what did.
      for (const [name, value] of edits) root.put(name, value, own(kept?.faults ?? {}, name));
      dropErrors(
        form.store,
        edits.map(([name]) => name),
      );
      alignChoices(form, choicesIn(form, kept?.base), translator);
      setKept(undefined);
    },
    discard,
    noteSaved() {
      const { saved } = form.store.get();
      discard();
      if (kept)
        setKept({
          ...kept,
          edits: Object.fromEntries(
            edits.filter(([name]) => !Object.hasOwn(saved, name)).map(([name]) => [name, kept.edits[name]]),
          ),
        });
    },
  };
}
