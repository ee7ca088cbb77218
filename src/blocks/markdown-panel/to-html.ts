import { Marked } from 'marked';

// Our own instance, so that an app's `marked.use()` does not reach it.
const parser = new Marked();
const HEADING_TAG = /<(\/?)h([1-6])(?=[\s>])/gi;

/** Markdown as markup, not yet sanitised. Its headings start at `topLevel` and skip no level. */
export function toHtml(markdown: string, topLevel: number): string {
  const html = parser.parse(markdown, { async: false });
  // On the markup rather than the tokens, so that headings written as HTML move too.
  const levels = [...new Set(Array.from(html.matchAll(HEADING_TAG), (match) => Number(match[2])))];
  levels.sort((a, b) => a - b);
  return html.replace(
    HEADING_TAG,
    (_, slash: string, level: string) => `<${slash}h${Math.min(topLevel + levels.indexOf(Number(level)), 6)}`,
  );
}
