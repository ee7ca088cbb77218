import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { readAction, type ActionDescriptor, type Outcome } from '../contract/action.ts';
import { withoutBags } from '../contract/form-errors.ts';
import { saving } from '../i18n/messages/saving.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { Notice } from '../ui/notice.tsx';
import { useBlockScope } from './block-scope.ts';
import { Conflict, type ConflictWording } from './conflict.tsx';
import { useRunner } from './runner.tsx';
import { errorTexts } from './server-errors.ts';

export interface Saver {
  /**
   * Sends `revision` beside the data. If someone else saved first it waits for the user, who either sends the data
   * as it is by then, or gives way: `yielded`. `isStale` asks at once.
   */
  save: (
    action: ActionDescriptor,
    getData?: () => Dictionary,
    isStale?: boolean,
  ) => Promise<Outcome | 'yielded'>;
  isInConflict: boolean;
  /** The conflict's question, or the server's errors. Draw it where the user will see it. */
  notice: ReactNode;
}

/** Changes to something that has a revision. A backend reports a stale one as a validation error on `revision`. */
export function useSave(revision: string | undefined, wording?: ConflictWording): Saver {
  addOwnText(saving);
  const translator = useTranslator();
  const { run } = useRunner();
  const { visit } = usePageSource();
  const { key: blockKey, reloadProps: only } = useBlockScope() ?? {};
  const latest = useRef(revision);
  useLayoutEffect(() => void (latest.current = revision));
  const [conflict, setConflict] = useState<{ decide: (isKept: boolean) => void }>();
  const [errors, setErrors] = useState<string[]>([]);

  const save: Saver['save'] = async (action, getData = () => ({}), isStale = false) => {
    setErrors([]);
    conflict?.decide(false);
    if (isStale) {
      const isKept = await new Promise<boolean>((decide) => setConflict({ decide }));
      setConflict(undefined);
      if (!isKept) return 'yielded';
    }
    const sent = latest.current;
    let refusal: unknown;
    const data = { ...getData(), revision: sent ?? null };
    const outcome = await run(readAction(action), {
      data,
      blockKey,
      only,
      onErrors: (given) => (refusal = withoutBags(given)),
    });
    if (!isDictionary(refusal) || !('revision' in refusal)) {
      setErrors(errorTexts(refusal ?? {}, translator));
      return outcome;
    }
    // An answer in JSON has not brought the other version.
    if (latest.current === sent) await visit({ only: only ?? ['contract'] });
    return save({ ...action, confirmation: undefined }, getData, true);
  };

  const notice = conflict ? (
    <Conflict decide={conflict.decide} wording={wording} />
  ) : (
    errors.length > 0 && (
      <Notice role="alert" tone="danger" title={translator.ui('save.refused')}>
        {errors.map((text, index) => (
          <p key={index}>
            <bdi>{text}</bdi>
          </p>
        ))}
      </Notice>
    )
  );
  return { save, notice, isInConflict: conflict !== undefined };
}
