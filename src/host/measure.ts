import type { Host } from './host.ts';

/** Keeps `--host-header-height` and `--host-sidebar-width` on `root` at what the host's own chrome covers. */
export function trackHostChrome(host: Host, root: HTMLElement): () => void {
  const bar = find(host.barSelector);
  const menu = find(host.menuSelector);
  const measure = (): void => {
    // On a phone the bar scrolls away with the page.
    const { height = 0, bottom = 0 } = bar?.getBoundingClientRect() ?? {};
    root.style.setProperty('--host-header-height', `${Math.max(0, Math.min(height, bottom))}px`);
    root.style.setProperty('--host-sidebar-width', `${menu?.offsetWidth ?? 0}px`);
  };
  measure();

  const parts = [bar, menu].filter((part) => part !== null);
  if (parts.length === 0) return () => {};
  const observer = new ResizeObserver(measure);
  for (const part of parts) observer.observe(part);
  addEventListener('scroll', measure, { passive: true });
  return () => {
    observer.disconnect();
    removeEventListener('scroll', measure);
  };
}

/** A backend may send the selector, and a wrong one must not take the page with it. */
function find(selector: string | undefined): HTMLElement | null {
  try {
    return selector ? document.querySelector(selector) : null;
  } catch {
    return null;
  }
}
