/** The other looks that a page is checked in, each with the axe rules whose outcome it can change. */
export const LOOKS = [
  { name: 'dark', theme: 'dark', dir: 'ltr', rules: ['color-contrast', 'link-in-text-block'] },
  {
    name: 'right to left',
    theme: 'light',
    dir: 'rtl',
    rules: ['target-size', 'scrollable-region-focusable'],
  },
];

/** Runs in the page, as its host. */
export async function showLook({ theme, dir }: { theme: string; dir: string }): Promise<void> {
  document.documentElement.dataset.theme = theme;
  document.documentElement.dir = dir;
  await new Promise(requestAnimationFrame);
  // Colours fade into each other, and axe must see where they end.
  const roots = [
    document,
    ...Array.from(document.querySelectorAll('.middag-root'), ({ shadowRoot }) => shadowRoot ?? []),
  ].flat();
  // A popover is placed as it opens.
  for (const popover of roots.flatMap((root) => [...root.querySelectorAll<HTMLElement>(':popover-open')])) {
    popover.hidePopover();
    popover.showPopover();
  }
  for (const animation of roots.flatMap((root) => root.getAnimations()))
    if (animation.effect?.getTiming().iterations !== Infinity) animation.finish();
}
