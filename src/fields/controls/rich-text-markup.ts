/** What the editor keeps. It would drop anything else without a word. */
const KEPT_TAGS = new Set(
  'p br strong b em i u s del code pre a ul ol li h1 h2 h3 h4 h5 h6 blockquote hr'.split(' '),
);
const KEPT_ATTRIBUTES = new Set(['a href', 'a target', 'a rel', 'a title', 'ol start']);

export function isEditable(html: string): boolean {
  // A parsed document runs nothing and loads nothing.
  const elements = new DOMParser().parseFromString(`<body>${html}`, 'text/html').body.querySelectorAll('*');
  return (
    !html.includes('<!--') &&
    Array.from(elements).every(
      (element) =>
        KEPT_TAGS.has(element.localName) &&
        element.getAttributeNames().every((name) => KEPT_ATTRIBUTES.has(`${element.localName} ${name}`)),
    )
  );
}

/** Text without paragraphs keeps its lines, as both hosts show it. */
export function withParagraphs(html: string): string {
  if (/<(?:p|ul|ol|h\d|blockquote|pre)\b/i.test(html)) return html;
  return html
    .split(/\r?\n\s*\n/)
    .map((paragraph) => `<p>${paragraph.replace(/(?:<br\s*\/?>)?\r?\n/g, '<br>')}</p>`)
    .join('');
}
