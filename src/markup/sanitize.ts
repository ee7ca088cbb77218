import createPurifier, { type DOMPurify } from 'dompurify';
import { safeImageUrl, safeUrl } from '../lib/url.ts';

const TAGS =
  `a abbr b bdi blockquote br code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark
  ol p pre s small span strong sub summary sup table tbody td tfoot th thead tr u ul`.split(/\s+/);

/** No `class` or `id`, with which markup could borrow the page's own styles and link targets. */
const ATTRIBUTES = `align alt checked colspan dir height href lang open rowspan src start style target title
  type width`.split(/\s+/);

/** Looks, but nothing that lifts an element out of its place or fetches an address. */
const STYLES =
  /^(?:color|background-color|opacity|display|(?:row-|column-)?gap|(?:min-|max-)?(?:width|height)|vertical-align|white-space.*|line-height|(?:align|justify|flex|font|text|padding)-.+|border-(?!image).+|margin-.+)$/;

let purifier: DOMPurify | undefined;

/** Markup from a backend, with all that could run script, send a form or cover the page taken out. */
export function sanitize(html: string): DocumentFragment {
  // Our own instance, so that our hook reaches no other user of the library.
  purifier ??= withHooks(createPurifier(window));
  const fragment = purifier.sanitize(html, {
    ALLOWED_TAGS: TAGS,
    ALLOWED_ATTR: ATTRIBUTES,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  });
  fragment?.querySelectorAll('input').forEach(keepIfTaskMark);
  return fragment ?? document.createDocumentFragment();
}

function withHooks(instance: DOMPurify): DOMPurify {
  instance.addHook('afterSanitizeAttributes', (element) => {
    if (!safeUrl(element.getAttribute('href') ?? undefined)) element.removeAttribute('href');
    if (!safeImageUrl(element.getAttribute('src') ?? undefined)) element.removeAttribute('src');
    if (element.hasAttribute('target')) element.setAttribute('rel', 'noopener noreferrer');
    if (element.hasAttribute('style')) keepHarmlessStyles((element as HTMLElement).style);
  });
  return instance;
}

/** The only input that Markdown makes is the box of a task list. */
function keepIfTaskMark(input: HTMLInputElement): void {
  if (input.type !== 'checkbox') return input.remove();
  input.setAttribute('disabled', '');
  input.setAttribute('aria-label', input.parentElement?.textContent.trim() ?? '');
}

function keepHarmlessStyles(style: CSSStyleDeclaration): void {
  // A colour given through a variable cannot be split out of its shorthand by the browser.
  const variable = /^var\(--[\w-]+\)$/.exec(style.background)?.[0];
  if (variable) style.backgroundColor = variable;
  for (const property of Array.from(style)) {
    const pullsOutOfPlace = property.startsWith('margin') && /[-(]/.test(style.getPropertyValue(property));
    if (!STYLES.test(property) || pullsOutOfPlace) style.removeProperty(property);
  }
}
