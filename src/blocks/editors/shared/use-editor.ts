import {
  useContext,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import { FormPanelContext } from '../../../actions/panels.ts';
import { useSave } from '../../../actions/save.tsx';
import { useTranslator } from '../../../i18n/react/context.ts';
import { safeUrl } from '../../../lib/url.ts';
import type { Dictionary } from '../../../lib/values.ts';
import { useClient } from '../../../providers/client-context.ts';
import { holdUnsaved } from '../../../transport/unsaved.ts';
import { changed, redone, startingAt, undone, type History } from './history.ts';
import { refusalOf, type Extent } from './limits.ts';

interface Options<Value> {
  /** The server's version. It must keep its identity for as long as the block's data does. */
  sent: Value;
  data: { saveEndpoint?: string; revision?: string; editable: boolean };
  /** Part of the data could not be read, and a save would lose it. */
  isPartial: boolean;
  /** The request's body, in the shape that arrived. */
  write: (value: Value) => Dictionary;
  /** What is held to the limits. */
  extentOf: (value: Value) => Extent;
  /** Why a value cannot be saved yet. */
  check?: (value: Value) => string | undefined;
  /** Sends each step at once, in place of a Save button, and takes back one that is refused. */
  eachStep?: {
    endpoint: string;
    describe: (from: Value, to: Value) => Dictionary;
    outline: (value: Value) => string;
  };
}

export interface Aside {
  /** For screen readers. */
  say?: string;
  /** The selector of what gets the focus. */
  focus?: string;
  /** Shown: why the change was not made, or what else it did. */
  problem?: string;
  /** Shows `say` in the toolbar too. */
  isShown?: boolean;
}

export interface Editor<Value> {
  value: Value;
  canEdit: boolean;
  /** Changes in a row with the same `run` are undone together. */
  change: (value: Value, aside?: Aside & { run?: string }) => void;
  undo?: () => void;
  redo?: () => void;
  /** Absent where each step is sent at once. */
  save?: () => void;
  isDirty: boolean;
  isSaving: boolean;
  isInConflict: boolean;
  notice: ReactNode;
  aside: Aside;
  setAside: (aside: Aside) => void;
  /** Why the server's version cannot be shown. */
  refusal?: string;
}

/** The server's version that the edits are made on. */
interface Base<Value> {
  sent: Value;
  stamp: string;
  /** The outline of what the server is known to have. */
  outline: string;
  /** What to do with the server's version at the next draw. */
  next?: 'saved' | 'yielded';
}

/** Undo, the unsaved-changes guard, saving and conflicts, for every editor. */
export function useEditor<Value>({
  sent,
  data,
  isPartial,
  write,
  extentOf,
  check,
  eachStep,
}: Options<Value>): Editor<Value> {
  const translator = useTranslator();
  const { ui } = translator;
  const client = useClient();
  const { save: send, notice, isInConflict } = useSave(data.revision);
  const endpoint = safeUrl(eachStep?.endpoint ?? data.saveEndpoint);
  const outlineOf = eachStep?.outline ?? ((value: Value): string => JSON.stringify(write(value)));
  // oxlint-disable-next-line react/exhaustive-deps -- `write` changes only with `sent`
  const stamp = useMemo(() => `${data.revision}\n${JSON.stringify(write(sent))}`, [sent, data.revision]);

  const [history, setHistory] = useState(() => startingAt(sent));
  const [base, setBase] = useState((): Base<Value> => ({ sent, stamp, outline: outlineOf(sent) }));
  const [isSaving, setSaving] = useState(false);
  const [aside, setAside] = useState<Aside>({});
  const { value } = history;
  // oxlint-disable-next-line react/exhaustive-deps -- as above
  const outline = useMemo(() => outlineOf(value), [value]);
  const isDirty = outline !== base.outline;

  // The server's version takes the place of ours unless that would lose edits. Those meet it at the next save.
  if (base.next ?? (stamp !== base.stamp && !isDirty && !isSaving)) {
    const isNew = stamp !== base.stamp;
    setBase({ sent, stamp, outline: isNew ? outlineOf(sent) : base.outline });
    if (base.next === 'yielded') setHistory(eachStep ? startingAt(sent) : changed(history, sent));
    // Undoing past someone else's change would silently take it back.
    else if (isNew && !isDirty)
      setHistory(outlineOf(sent) === outline ? { ...history, value: sent } : startingAt(sent));
  }

  const latest = useRef(value);
  useLayoutEffect(() => void (latest.current = value));
  const steps = useRef<[from: Value, to: Value][]>([]);
  const action = { target: { kind: 'request', endpoint } };
  const yielded = { say: ui('editor.yielded'), isShown: true };

  async function saveAll(): Promise<void> {
    const problem = check?.(value);
    if (problem) return setAside({ problem });
    let saved = value;
    setAside({});
    setSaving(true);
    const outcome = await send(action, () => write((saved = latest.current)), stamp !== base.stamp);
    setSaving(false);
    if (outcome === 'yielded') {
      setBase({ ...base, next: 'yielded' });
      setAside(yielded);
    }
    if (outcome !== 'done') return;
    setBase({ ...base, outline: outlineOf(saved), next: 'saved' });
    setAside({ say: ui('editor.saved'), isShown: true });
  }

  async function sendSteps(describe: (from: Value, to: Value) => Dictionary): Promise<void> {
    setSaving(true);
    for (let step = steps.current[0]; step; step = steps.current[0]) {
      const [from, to] = step;
      const outcome = await send(action, () => describe(from, to));
      steps.current = outcome === 'done' ? steps.current.slice(1) : [];
      const next =
        outcome === 'yielded'
          ? outcome
          : outcome === 'done' && steps.current.length === 0
            ? 'saved'
            : undefined;
      setBase((last) => ({ ...last, outline: outlineOf(outcome === 'done' ? to : from), next }));
      if (outcome === 'yielded') setAside(yielded);
      if (outcome === 'done' || outcome === 'yielded') continue;
      setHistory(startingAt(from));
      // A refusal has the server's own notice.
      setAside({ [outcome === 'invalid' ? 'say' : 'problem']: ui('editor.taken_back'), isShown: true });
    }
    setSaving(false);
  }

  function goTo(next: History<Value>, said: Aside): void {
    setHistory(next);
    setAside(said);
    if (eachStep && steps.current.push([value, next.value]) === 1) void sendSteps(eachStep.describe);
  }

  const isInPanel = useContext(FormPanelContext) !== undefined;
  // While it is being sent, the server may lead the browser on.
  const holdsWork = useEffectEvent(
    () =>
      isDirty &&
      (!isSaving || isInConflict || client.interruptions.get().length > 0 || steps.current.length > 1),
  );
  const discarded = useRef<Value>(undefined);
  useEffect(
    () =>
      holdUnsaved(client, {
        isDirty: () => discarded.current !== latest.current && holdsWork(),
        discard() {
          discarded.current = latest.current;
          return () => (discarded.current = undefined);
        },
        isInPanel,
      }),
    [client, isInPanel],
  );

  const canEdit = endpoint !== undefined && data.editable && !isPartial;
  return {
    value,
    canEdit,
    isDirty,
    isSaving,
    isInConflict,
    notice,
    aside,
    setAside,
    refusal: refusalOf(extentOf(base.sent), translator),
    change(next, { run, ...said } = {}) {
      const problem = refusalOf(extentOf(next), translator);
      if (problem) setAside({ problem });
      else if (canEdit) goTo(changed(history, next, run), said);
    },
    undo: history.past.length > 0 ? () => goTo(undone(history), { say: ui('editor.undone') }) : undefined,
    redo: history.future.length > 0 ? () => goTo(redone(history), { say: ui('editor.redone') }) : undefined,
    save: eachStep ? undefined : () => void (isDirty && !isSaving && saveAll()),
  };
}
