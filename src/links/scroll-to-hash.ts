/** The browser and Inertia look for a target in the document alone, and miss one in a shadow root. */
export function scrollToHash(inside: Element, hash: string): boolean {
  const name = CSS.escape(
    new URLSearchParams(`name=${hash.slice(1).replaceAll('+', '%2B')}`).get('name') ?? '',
  );
  const root = inside.getRootNode() as Document | ShadowRoot;
  const target = name ? root.querySelector(`#${name}, [data-block="${name}"]`) : null;
  target?.scrollIntoView();
  return target !== null;
}
