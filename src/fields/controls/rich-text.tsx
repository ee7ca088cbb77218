import { Editor } from '@tiptap/core';
import { CodeXml } from 'lucide';
import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { IconButton } from '../../ui/icon-button.tsx';
import { TextArea } from '../../ui/text-input.tsx';
import type { FieldProps } from '../field-type.ts';
import { EDITING } from './rich-text-extensions.ts';
import { isEditable, toDocument } from './rich-text-markup.ts';
import { pasting, type Loss } from './rich-text-paste.ts';
import { PRESSABLE, RichTextToolbar } from './rich-text-toolbar.tsx';

const AREA = 'block min-h-32 w-full px-2.5 py-2 text-ui outline-none';

/** HTML. Markup that the editor would not keep whole is edited as source. */
export default function RichTextField(props: FieldProps): ReactNode {
  const { value, onChange, control } = props;
  const { ui } = useTranslator();
  const html = toText(value);
  const [wantsSource, setWantsSource] = useState(false);
  const [editor, setEditor] = useState<Editor>();
  const [written, setWritten] = useState<string>();
  const mustBeSource = useMemo(() => html !== written && !isEditable(html), [html, written]);
  const isSource = wantsSource || mustBeSource;

  return (
    <div className="rounded-md border border-input bg-card -outline-offset-1 outline-ring has-aria-invalid:border-destructive has-[:is(textarea,[contenteditable]):focus-visible]:outline-2">
      <div className="flex flex-wrap items-center gap-0.5 border-b p-1">
        {editor && !isSource && <RichTextToolbar editor={editor} />}
        {mustBeSource && (
          <p className="flex-1 px-1.5 text-xs text-muted-foreground">
            <bdi>{ui('form.rich.source_only')}</bdi>
          </p>
        )}
        <IconButton
          name={ui('form.rich.source')}
          aria-pressed={isSource}
          disabled={mustBeSource}
          shapes={CodeXml}
          className={`ms-auto ${PRESSABLE}`}
          onClick={() => setWantsSource(!isSource)}
        />
      </div>
      {isSource ? (
        <TextArea
          {...control}
          dir="ltr"
          spellCheck={false}
          className={`${AREA} font-mono`}
          value={html}
          onChange={(text) => {
            setWantsSource(true);
            onChange(text);
          }}
        />
      ) : (
        <EditorArea
          {...props}
          editor={editor}
          onEditor={setEditor}
          isOwnText={html === written}
          onChange={(next) => {
            setWritten(toText(next));
            onChange(next);
          }}
        />
      )}
    </div>
  );
}

interface EditorAreaProps extends FieldProps {
  editor: Editor | undefined;
  onEditor: (editor: Editor | undefined) => void;
  /** The value came from the editor, and not from a reset or a draft. */
  isOwnText: boolean;
}

function EditorArea({ value, onChange, control, editor, onEditor, isOwnText }: EditorAreaProps): ReactNode {
  const { ui } = useTranslator();
  const [losses, setLosses] = useState<Loss[]>([]);
  const element = useRef<HTMLDivElement>(null);
  const html = toText(value);
  const report = useEffectEvent((from: Editor) => onChange(htmlOf(from)));

  useEffect(() => {
    const created = new Editor({
      element: element.current,
      // Its stylesheet would go into the host's head.
      injectCSS: false,
      ...EDITING,
      onUpdate: ({ editor: from }) => report(from),
    });
    onEditor(created);
    return () => {
      onEditor(undefined);
      created.destroy();
    };
  }, [onEditor]);

  useEffect(() => {
    if (!editor || editor.isDestroyed || (isOwnText && htmlOf(editor) === html)) return;
    editor
      .chain()
      .setMeta('addToHistory', false)
      .setMeta('preventAutolink', true)
      .setContent(toDocument(html, editor.schema), { emitUpdate: false })
      .run();
  }, [editor, html, isOwnText]);

  const { id, name: _name, disabled, readOnly, placeholder: _placeholder, ...aria } = control;
  const attributes = JSON.stringify({
    ...aria,
    id,
    role: 'textbox',
    'aria-multiline': true,
    'aria-readonly': disabled || readOnly,
    dir: html === '' ? undefined : 'auto',
  });
  useEffect(() => {
    if (!editor || editor.isDestroyed) return;
    const entries = Object.entries(JSON.parse(attributes) as object).map(
      ([name, text]) => [name, String(text)] as const,
    );
    editor.setOptions({
      editable: !disabled && !readOnly,
      editorProps: {
        ...pasting(setLosses),
        attributes: { ...Object.fromEntries(entries), class: `lodger-prose whitespace-pre-wrap ${AREA}` },
      },
    });
  }, [editor, attributes, disabled, readOnly]);

  return (
    <>
      <div ref={element} />
      <div role="status" className="text-xs text-warning">
        {losses.map((loss) => (
          <p key={loss} className="border-t px-2.5 py-1.5">
            <bdi>{ui(`form.rich.lost.${loss}`)}</bdi>
          </p>
        ))}
      </div>
    </>
  );
}

function htmlOf(editor: Editor): string {
  return editor.isEmpty ? '' : editor.getHTML();
}
