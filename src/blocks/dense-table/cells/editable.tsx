import { Pencil } from 'lucide';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useBlockScope } from '../../../actions/block-scope.ts';
import { refuse } from '../../../actions/refuse.ts';
import { useRunner } from '../../../actions/runner.tsx';
import { errorTexts } from '../../../actions/server-errors.ts';
import type { Action } from '../../../contract/action.ts';
import { holds } from '../../../contract/condition.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { own, type Dictionary } from '../../../lib/values.ts';
import { useClient } from '../../../providers/client-context.ts';
import { showToast } from '../../../toasts/toast.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import { addLaterText } from '../later-text.ts';
import type { Column } from '../reader.ts';
import type { OpenEdits } from './open-edits.ts';

addLaterText();

const CellEditor = onDemand(() => import('./editor.tsx'));

/** One at a time, since a backend may write the whole row for each cell. */
const createQueue = (): { last: Promise<unknown> } => ({ last: Promise.resolve() });

interface EditableCellProps {
  column: Column;
  row: Dictionary;
  action: Action;
  describedBy: string;
  edits: OpenEdits;
  /** The cell's key in `edits`. */
  place: string;
  draw: (value: unknown) => ReactNode;
}

/** Shows a new value at once, and takes it back with a message if the server does not accept it. */
export default function EditableCell({
  column,
  row,
  action,
  describedBy,
  edits,
  place,
  draw,
}: EditableCellProps): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const client = useClient();
  const { run, addressOf } = useRunner();
  const scope = useBlockScope();
  const button = useRef<HTMLButtonElement>(null);
  const [phase, setPhase] = useState<'shown' | 'editing' | 'resumed' | 'closed'>(
    edits.get(place)?.isOpen ? 'resumed' : 'shown',
  );
  const [sent, setSent] = useState<{ shown: unknown; over?: Dictionary }>();
  useEffect(() => {
    if (phase === 'closed') button.current?.focus();
  }, [phase]);

  const { key, editable } = column;
  const name = label(column.label) || key;
  // An answer that brings no rows leaves the accepted value showing until some come.
  const isSending = sent !== undefined && !sent.over;
  const value = isSending || sent?.over === row ? sent?.shown : own(row, key);
  if (!editable || (editable.when && !holds(editable.when, row))) return draw(value);

  async function save(entered: unknown, shown: unknown): Promise<void> {
    setSent({ shown });
    const typed = edits.get(place);
    edits.delete(place);
    let causes: string[] = [];
    const data = { [editable?.field ?? key]: entered };
    const onErrors = (errors: unknown): void => void (causes = errorTexts(errors, translator));
    const queue = client.stateOf(createQueue);
    const saving = queue.last.then(() =>
      run(action, {
        row,
        rowKey: scope?.rowKey,
        data,
        onErrors,
        only: scope?.reloadProps,
        blockKey: scope?.key,
      }),
    );
    queue.last = saving;
    const isSaved = (await saving) === 'done';
    setSent(isSaved ? { shown, over: row } : undefined);
    // To be corrected, when the editor is opened again.
    if (!isSaved && typed && !edits.has(place)) edits.set(place, { ...typed, isOpen: false });
    if (!isSaved)
      showToast(client, {
        severity: 'error',
        message: ui('table.edit_failed', { name }),
        description: causes.join(' ') || undefined,
        duration: 10_000,
      });
  }

  if (phase === 'editing' || phase === 'resumed') {
    const done = (edit?: { value: unknown; shown: unknown }): void => {
      setPhase('closed');
      if (edit) void save(edit.value, edit.shown);
      else edits.delete(place);
    };
    return (
      <CellEditor
        column={column}
        row={row}
        name={name}
        takesFocus={phase === 'editing'}
        typed={edits.get(place)?.state}
        onType={(state) => (state ? edits.set(place, { state, isOpen: true }) : edits.delete(place))}
        onDone={done}
      />
    );
  }
  const hole = addressOf(action, { row, rowKey: scope?.rowKey })?.hole;
  return (
    <span className="inline-flex max-w-full items-center gap-1 align-top">
      {draw(value)}
      <IconButton
        ref={button}
        busy={isSending}
        name={ui('table.edit', { name })}
        aria-describedby={describedBy}
        shapes={Pencil}
        iconClassName="size-3.5"
        className="-my-1 not-in-[tr:hover]:not-focus-visible:not-aria-busy:pointer-fine:opacity-0"
        onClick={() => (hole ? refuse(client, hole, translator) : setPhase('editing'))}
      />
    </span>
  );
}
