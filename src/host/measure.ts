import type { Host } from './host.ts';

/** `--host-header-height` and `--host-sidebar-width`: what the host's own chrome covers. */
export function measureHostChrome(host: Host): Record<string, string> {
  // On a phone the bar scrolls away with the page.
  const { height = 0, bottom = 0 } = find(host.barSelector)?.getBoundingClientRect() ?? {};
  return {
    '--host-header-height': `${Math.max(0, Math.min(height, bottom))}px`,
    '--host-sidebar-width': `${find(host.menuSelector)?.offsetWidth ?? 0}px`,
  };
}

/** Keeps those variables up to date on `root`. */
export function trackHostChrome(host: Host, root: HTMLElement): () => void {
  const parts = [find(host.barSelector), find(host.menuSelector)].filter((part) => part !== null);
  if (parts.length === 0) return () => {};
  const measure = (): void => {
    for (const [name, value] of Object.entries(measureHostChrome(host))) root.style.setProperty(name, value);
  };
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
