import type { EditorProps } from '@tiptap/pm/view';
import { parseInert, throughEditor } from './rich-text-markup.ts';

/** What the editor cannot hold, and is more than styling. */
export type Loss = 'table' | 'media' | 'markup';

const MEDIA = 'img, svg, canvas, video, audio, iframe, object, embed, v\\:imagedata';
const SHIFTED = ':is(sup, sub, [style*=super], [style*=sub])';
const LOST: readonly (readonly [Loss, string])[] = [
  ['table', 'td, th'],
  ['media', MEDIA],
  ['markup', 'math, ruby, input, select, textarea, ol[type]:not([type="1"]), ol[reversed], li[value]'],
  ['markup', `:is(sup, sub) :is(sup, sub, code), :is(pre, code) ${SHIFTED}`],
];

/** Blocks that the editor does not know as such, and would join to their neighbours. */
const UNKNOWN_BLOCKS = 'caption, center, details, legend, main, nav, summary';

/** How the editor takes what is pasted or dropped. `onLosses` is told each time, also of none. */
export function pasting(onLosses: (losses: Loss[]) => void): EditorProps {
  function take(data: DataTransfer | null, isIntoCode: boolean): boolean {
    const html = data?.getData('text/html');
    const isFile = !html && Boolean(data?.files.length);
    onLosses(isFile ? ['media'] : lossesIn(html ?? '', isIntoCode));
    // Or the browser would open a dropped file in place of the page.
    return isFile;
  }
  return {
    transformPastedHTML: withWordsApart,
    handlePaste: ({ state }, event) =>
      take(event.clipboardData, state.selection.$from.parent.type.spec.code === true),
    handleDrop(view, { dataTransfer, clientX: left, clientY: top }) {
      const { parent } = view.state.doc.resolve(view.posAtCoords({ left, top })?.pos ?? 0);
      return take(dataTransfer, parent.type.spec.code === true);
    },
  };
}

function lossesIn(html: string, isIntoCode: boolean): Loss[] {
  const { content } = parseInert(html);
  const losses = new Set(
    LOST.filter(([, selector]) => content.querySelector(selector)).map(([loss]) => loss),
  );
  const kept = new Set(linksIn(throughEditor(content)));
  const losesLink = linksIn(content).some((href) => isIntoCode || !kept.has(href));
  // A block of code takes bare text.
  if (losesLink || (isIntoCode && content.querySelector(SHIFTED))) losses.add('markup');
  return [...losses];
}

function linksIn(parent: ParentNode): (string | null)[] {
  return Array.from(parent.querySelectorAll('a[href]'))
    .filter((link) => link.textContent.trim() !== '')
    .map((link) => link.getAttribute('href'));
}

/** Keeps apart the words that only unknown markup kept apart. A table's row becomes a paragraph. */
function withWordsApart(html: string): string {
  const template = parseInert(html);
  const all = (selector: string, within: ParentNode = template.content): HTMLElement[] =>
    Array.from(within.querySelectorAll<HTMLElement>(selector));
  const rename = (element: Element, name: string): void => {
    const renamed = element.ownerDocument.createElement(name);
    renamed.append(...element.childNodes);
    element.replaceWith(renamed);
  };

  for (const media of all(MEDIA)) media.replaceWith(' ');
  for (const element of all('[style*=display]'))
    if (/block|flex|grid|table/.test(element.style.display)) element.append(' ');
  for (const cell of all('td, th')) {
    for (const paragraph of all('p, div', cell)) paragraph.replaceWith(' ', ...paragraph.childNodes, ' ');
    if (cell.nextElementSibling) cell.append(' | ');
  }
  for (const element of all('td, th')) rename(element, 'span');
  for (const element of all(`${UNKNOWN_BLOCKS}, table, thead, tbody, tfoot, tr`)) rename(element, 'div');
  return template.innerHTML;
}
