import type { Progress } from '../transport/router.ts';

/** Inline, since a full page's bar stands in `body`: out of reach of our stylesheet, and within reach of the host's. */
const BAR_STYLE = `all: initial; z-index: 2147483647; top: 0; left: 0; width: 100%; height: 2px;
  pointer-events: none; background: var(--accent, royalblue)`;

/** Quick at first, and never full. */
const CREEP: Keyframe[] = [
  { scale: '0.08 1', easing: 'cubic-bezier(0.05, 0.7, 0.1, 1)' },
  { scale: '0.95 1' },
];
const FILL_AND_FADE: Keyframe[] = [
  { offset: 0.35, scale: '1 1' },
  { offset: 0.6, opacity: 1 },
  { offset: 1, opacity: 0, scale: '1 1' },
];

/**
 * Gives the way to show one app's progress, along the top of the window or of an embedded app. `themed` is an
 * element of that app, whose colours and direction the bar takes.
 */
export function createProgressBar(themed: Element, isEmbedded?: boolean): (progress: Progress) => void {
  let holder: HTMLElement | undefined;

  function start(): void {
    const style = getComputedStyle(themed);
    const bar = Object.assign(document.createElement('div'), { className: 'bar' });
    bar.style.cssText = `${BAR_STYLE}; position: ${isEmbedded ? 'absolute' : 'fixed'}`;
    bar.style.transformOrigin = style.direction === 'rtl' ? 'right' : 'left';
    for (const token of ['--accent', '--destructive'])
      bar.style.setProperty(token, style.getPropertyValue(token));
    // The names are NProgress's, by which hosts and their tests know such a bar.
    holder = Object.assign(document.createElement('div'), { id: 'nprogress' });
    holder.style.cssText = 'all: initial; display: contents';
    holder.append(bar);
    (isEmbedded ? themed.parentElement : document.body)?.append(holder);
    new Animation(new KeyframeEffect(bar, CREEP, { duration: 20_000, fill: 'forwards' })).play();
  }

  return (progress) => {
    const last = holder;
    if (progress === 'running' || progress === 'interrupted') {
      last?.remove();
      holder = undefined;
      if (progress === 'running') start();
      return;
    }
    const bar = last?.firstChild as HTMLElement | undefined;
    if (bar && progress === 'failed') bar.style.background = 'var(--destructive, crimson)';
    const fade = bar?.animate(FILL_AND_FADE, {
      duration: progress === 'failed' ? 700 : 450,
      fill: 'forwards',
    });
    fade?.addEventListener('finish', () => last?.remove());
  };
}
