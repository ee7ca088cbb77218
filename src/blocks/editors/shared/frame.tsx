import { Redo2, Trash2, Undo2 } from 'lucide';
import { useLayoutEffect, useRef, type KeyboardEvent, type ReactNode } from 'react';
import { editors } from '../../../i18n/messages/editors.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { addOwnText } from '../../../i18n/shell/own-text.ts';
import { Button } from '../../../ui/button.tsx';
import { IconButton } from '../../../ui/icon-button.tsx';
import { Notice } from '../../../ui/notice.tsx';
import { Panel } from '../../../ui/panel.tsx';
import type { Editor } from './use-editor.ts';

addOwnText(editors);

interface FrameProps<Value> {
  editor: Editor<Value>;
  /** At the start of the toolbar. */
  tools?: ReactNode;
  children: ReactNode;
}

/** What surrounds every editor: undo, redo and save, its notices, and what it says to screen readers. */
export function Frame<Value>({ editor, tools, children }: FrameProps<Value>): ReactNode {
  const { ui } = useTranslator();
  const { canEdit, undo, redo, save, isDirty, isSaving, isInConflict, aside, notice, refusal } = editor;
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const frame = ref.current;
    const wanted = aside.focus ? frame?.querySelector<HTMLElement>(aside.focus) : undefined;
    const { activeElement } = (frame?.getRootNode() ?? {}) as Partial<Document>;
    if (wanted) wanted.focus();
    // What had the focus may be what was removed.
    else if (aside.say && (!activeElement || activeElement === document.body))
      frame?.focus({ preventScroll: true });
  }, [aside]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, shiftKey, target } = event;
    // An input has an undo of its own.
    if (
      !(ctrlKey || metaKey) ||
      (target as Element).matches('input:not([type=checkbox]), textarea, [contenteditable]')
    )
      return;
    if (!/^[zy]$/i.test(key)) return;
    event.preventDefault();
    (shiftKey || key === 'y' ? redo : undo)?.();
  }

  if (refusal) {
    return (
      <Notice role="alert" tone="danger" title={ui('editor.unfit')}>
        {refusal}
      </Notice>
    );
  }
  return (
    <Panel ref={ref} tabIndex={-1} className="text-ui outline-none" onKeyDown={onKeyDown}>
      <div className="flex min-h-12 flex-wrap items-center gap-2 border-b px-3 py-2">
        {tools}
        <div className="ms-auto flex items-center gap-1">
          <span className="me-1 text-xs text-muted-foreground">
            {!canEdit
              ? ui('editor.read_only')
              : save && isDirty
                ? ui('editor.unsaved')
                : aside.isShown && <span aria-hidden>{aside.say}</span>}
          </span>
          {canEdit && (
            <>
              <IconButton
                name={ui('editor.undo')}
                shapes={Undo2}
                className="rtl:-scale-x-100"
                aria-disabled={!undo}
                onClick={undo}
              />
              <IconButton
                name={ui('editor.redo')}
                shapes={Redo2}
                className="rtl:-scale-x-100"
                aria-disabled={!redo}
                onClick={redo}
              />
            </>
          )}
          {canEdit && save && (
            <Button
              intent={isDirty ? 'primary' : 'secondary'}
              size="sm"
              className="ms-1"
              busy={isSaving && !isInConflict}
              aria-disabled={!isDirty || isSaving}
              onClick={save}
            >
              {ui('editor.save')}
            </Button>
          )}
        </div>
      </div>
      <div className="space-y-2 border-b p-3 empty:hidden">
        {aside.problem && <Notice role="alert" tone="warning" title={aside.problem} />}
        {notice}
      </div>
      {children}
      <p role="status" className="sr-only">
        {aside.say}
      </p>
    </Panel>
  );
}

export function RemoveButton({ name, onClick }: { name: string; onClick: () => void }): ReactNode {
  return (
    <IconButton
      intent="ghostDanger"
      name={useTranslator().ui('editor.remove', { name })}
      shapes={Trash2}
      onClick={onClick}
    />
  );
}

/** A control under its label. */
export function Setting({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <label className="grid min-w-0 grid-cols-1 gap-1">
      <span className="text-xs font-medium text-muted-foreground">{name}</span>
      {children}
    </label>
  );
}
