import { Mark, type EditorOptions } from '@tiptap/core';
import { StarterKit } from '@tiptap/starter-kit';

/** Raised or lowered text, also where a word processor has made it so by style. `sign` is that of its rise. */
function shifted(tag: 'sup' | 'sub', keyword: string, sign: number): Mark {
  const isShifted = ({ style }: HTMLElement): boolean => {
    const offset = style.position === 'relative' ? -Number.parseFloat(style.top) : 0;
    return Math.sign(offset || Number.parseFloat(style.verticalAlign)) === sign;
  };
  return Mark.create({
    name: tag,
    // What is typed after it is back on the line.
    inclusive: false,
    parseHTML: () => [
      { tag },
      { style: `vertical-align=${keyword}` },
      { style: `font-variant-position=${keyword}` },
      { tag: 'span[style]', consuming: false, getAttrs: (element) => isShifted(element) && null },
    ],
    renderHTML: () => [tag, 0],
  });
}

/** What the editor holds, and what it makes of text by itself. */
export const EDITING = {
  extensions: [
    StarterKit.configure({
      trailingNode: false,
      link: {
        openOnClick: false,
        HTMLAttributes: { target: null, rel: null },
        // Many a file name is also a domain.
        shouldAutoLink: (text) => /^(?:https?:\/\/|www\.)/i.test(text),
      },
    }),
    shifted('sup', 'super', 1),
    shifted('sub', 'sub', -1),
  ],
  // Not those for emphasis, which would take the signs out of `2 * 3 * 4` and `__init__`.
  enableInputRules: ['blockquote', 'bulletList', 'codeBlock', 'heading', 'horizontalRule', 'orderedList'],
  enablePasteRules: ['link'],
} satisfies Partial<EditorOptions>;
