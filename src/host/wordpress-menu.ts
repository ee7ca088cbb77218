import { leadsTo } from '../lib/url.ts';

/** Moves wp-admin's highlight to the menu link that fits the page best, as a full load would. */
export function markAdminMenu(pageUrl: string): void {
  const [link] = Array.from(document.querySelectorAll<HTMLAnchorElement>('#adminmenu a[href]'))
    .filter(({ href }) => leadsTo(href, pageUrl))
    // Last first, because a submenu's first link repeats its parent's.
    .toReversed()
    .toSorted((a, b) => b.href.length - a.href.length);
  const section = link?.closest('li.menu-top');
  if (!link || !section) return;

  for (const element of document.querySelectorAll('#adminmenu .current')) {
    element.classList.remove('current');
    element.removeAttribute('aria-current');
  }
  for (const element of [link, link.parentElement]) element?.classList.add('current');
  link.setAttribute('aria-current', 'page');

  for (const element of document.querySelectorAll('#adminmenu .wp-has-submenu')) {
    const isOpen = section.contains(element);
    element.classList.toggle('wp-has-current-submenu', isOpen);
    element.classList.toggle('wp-menu-open', isOpen);
    element.classList.toggle('wp-not-current-submenu', !isOpen);
  }
}
