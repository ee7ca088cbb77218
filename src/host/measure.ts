import type { Host } from './host.ts';

/** Keeps `--host-header-height` and `--host-sidebar-width` on `root` at the size of the host's own chrome. */
export function trackHostChrome(host: Host, root: HTMLElement): () => void {
  const bar = document.querySelector<HTMLElement>(host.barSelector);
  const menu = host.menuSelector ? document.querySelector<HTMLElement>(host.menuSelector) : null;
  const measure = (): void => {
    root.style.setProperty('--host-header-height', `${bar?.offsetHeight ?? 0}px`);
    root.style.setProperty('--host-sidebar-width', `${menu?.offsetWidth ?? 0}px`);
  };
  measure();

  const parts = [bar, menu].filter((part) => part !== null);
  if (parts.length === 0) return () => {};
  const observer = new ResizeObserver(measure);
  for (const part of parts) observer.observe(part);
  return () => observer.disconnect();
}
