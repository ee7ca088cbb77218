import type { ChainedCommands, Editor } from '@tiptap/core';
import { Bold, Heading2, Italic, Link, List, ListOrdered, TextQuote } from 'lucide';
import { useEffect, useReducer, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { safeUrl } from '../../lib/url.ts';
import { toText } from '../../lib/values.ts';
import { Button } from '../../ui/button.tsx';
import { CONTROL, LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { IconButton } from '../../ui/icon-button.tsx';

export const PRESSABLE = 'aria-pressed:bg-accent/12 aria-pressed:text-accent-strong';

const TOOLS = [
  ['bold', Bold, (chain: ChainedCommands) => chain.toggleBold()],
  ['italic', Italic, (chain: ChainedCommands) => chain.toggleItalic()],
  ['heading', Heading2, (chain: ChainedCommands) => chain.toggleHeading({ level: 2 })],
  ['bulletList', List, (chain: ChainedCommands) => chain.toggleBulletList()],
  ['orderedList', ListOrdered, (chain: ChainedCommands) => chain.toggleOrderedList()],
  ['blockquote', TextQuote, (chain: ChainedCommands) => chain.toggleBlockquote()],
] as const;

export function RichTextToolbar({ editor }: { editor: Editor }): ReactNode {
  const { ui } = useTranslator();
  const [address, setAddress] = useState<string>();
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    editor.on('transaction', redraw);
    return () => void editor.off('transaction', redraw);
  }, [editor]);

  const button = (
    name: (typeof TOOLS)[number][0] | 'link',
    shapes: typeof Bold,
    onClick: () => void,
  ): ReactNode => (
    <IconButton
      key={name}
      name={ui(`form.rich.${name}`)}
      aria-pressed={editor.isActive(name)}
      disabled={!editor.isEditable}
      shapes={shapes}
      className={PRESSABLE}
      // The selection stays in the text.
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    />
  );

  const href = address?.trim() ?? '';
  function applyLink(): void {
    if (href && !safeUrl(href)) return;
    const chain = editor.chain().focus().extendMarkRange('link');
    const needsText = editor.state.selection.empty && !editor.isActive('link');
    if (!href) chain.unsetLink().run();
    else if (needsText)
      chain.insertContent({ type: 'text', text: href, marks: [{ type: 'link', attrs: { href } }] }).run();
    else chain.setLink({ href }).run();
    setAddress(undefined);
  }

  return (
    <>
      {TOOLS.map(([name, shapes, command]) =>
        button(name, shapes, () => command(editor.chain().focus()).run()),
      )}
      {button('link', Link, () =>
        setAddress(address === undefined ? toText(editor.getAttributes('link').href) : undefined),
      )}
      {address !== undefined && (
        <div className="order-last flex basis-full gap-1 pt-1">
          <input
            // oxlint-disable-next-line jsx-a11y/no-autofocus -- it opens because the reader asked to type in it
            autoFocus
            aria-label={ui('form.rich.address')}
            aria-invalid={href !== '' && !safeUrl(href)}
            placeholder="https://"
            className={`${CONTROL} min-w-0 flex-1 ${LEFT_TO_RIGHT}`}
            value={address}
            onChange={({ target }) => setAddress(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' && event.key !== 'Escape') return;
              event.preventDefault();
              if (event.key === 'Enter') return applyLink();
              setAddress(undefined);
              editor.commands.focus();
            }}
          />
          <Button onClick={applyLink}>{ui('form.rich.apply')}</Button>
        </div>
      )}
    </>
  );
}
