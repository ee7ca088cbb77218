const SEPARATED = /\s[‹›|·—–-]\s.*/s;

let hostPart: string | undefined;

/** Puts a page's title in the document's, before what the host wrote after the first one: ` ‹ Site — WordPress`. */
export function showTitle(title: string): void {
  // An app that uses Inertia's <Head> keeps the title itself.
  if (!title || document.querySelector('title[data-inertia]')) return;
  if (hostPart === undefined) {
    const rest = document.title.startsWith(title) ? document.title.slice(title.length) : document.title;
    hostPart = SEPARATED.exec(rest)?.[0] ?? (rest && ` | ${document.title}`);
  }
  document.title = title + hostPart;
}
