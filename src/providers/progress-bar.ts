import NProgress from 'nprogress';

export type Ending = 'completed' | 'interrupted' | 'failed';

/** nprogress mounts in `body`, out of reach of our stylesheet and within reach of the host's. */
const BAR_STYLE = `all: initial; position: fixed; z-index: 2147483647; top: 0; left: 0; width: 100%; height: 2px;
  pointer-events: none; transform: translate3d(-100%, 0, 0); background: var(--accent, royalblue)`;

const FILL_AND_FADE: Keyframe[] = [
  { offset: 0.35, transform: 'translate3d(0, 0, 0)' },
  { offset: 0.6, opacity: 1 },
  { offset: 1, opacity: 0, transform: 'translate3d(0, 0, 0)' },
];

/** `themed` is any element inside a `.middag-root`; the bar takes its colours and direction from it. */
export function startBar(themed: Element): void {
  removeBar();
  NProgress.configure({
    template: '<div class="bar"></div>',
    barSelector: '.bar',
    showSpinner: false,
    trickleSpeed: 400,
  });
  const holder = NProgress.render(true);
  const bar = holder.querySelector<HTMLElement>('.bar');
  if (!bar) return;

  const style = getComputedStyle(themed);
  holder.style.cssText = 'all: initial; display: contents';
  bar.style.cssText = BAR_STYLE;
  for (const token of ['--accent', '--destructive'])
    bar.style.setProperty(token, style.getPropertyValue(token));
  // nprogress always slides in from the left.
  if (style.direction === 'rtl') bar.style.scale = '-1 1';
  NProgress.start();
}

/** Not through `NProgress.done()`, whose queued removal would take the next visit's bar with it. */
export function endBar(ending: Ending): void {
  const bar = document.querySelector<HTMLElement>('#nprogress .bar');
  if (!bar || ending === 'interrupted') return removeBar();

  NProgress.status = null;
  if (ending === 'failed') bar.style.background = 'var(--destructive, crimson)';
  const fade = bar.animate(FILL_AND_FADE, { duration: ending === 'failed' ? 700 : 450, fill: 'forwards' });
  fade.addEventListener('finish', () => bar.isConnected && removeBar());
}

function removeBar(): void {
  NProgress.status = null;
  NProgress.remove();
}
