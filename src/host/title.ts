const SEPARATED = /\s[‹›|·—–-]\s.*/s;

/** Gives the way to put a page's title in the document's, before what the host wrote: ` ‹ Site — WordPress`. */
export function createTitleWriter(): (title: string) => void {
  let hostPart: string | undefined;
  return (title) => {
    // An app that uses Inertia's <Head> keeps the title itself.
    if (!title || document.querySelector('title[data-inertia]')) return;
    if (hostPart === undefined) {
      const rest = document.title.startsWith(title) ? document.title.slice(title.length) : document.title;
      hostPart = SEPARATED.exec(rest)?.[0] ?? (rest && ` | ${document.title}`);
    }
    document.title = title + hostPart;
  };
}
