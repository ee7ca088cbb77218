const TOKENS = `background foreground card card-foreground popover popover-foreground sidebar muted
  muted-foreground secondary secondary-foreground primary primary-foreground accent accent-strong
  accent-foreground success warning destructive destructive-foreground info border input ring
  chart-1 chart-2 chart-3 chart-4 chart-5`.split(/\s+/);

/** The part of Tailwind's `Config` in use, spelt out so that Lodger's types do not need Tailwind. */
interface Preset {
  darkMode: ['variant', string];
  theme: { extend: { colors: Record<string, string> } };
}

/** Gives a Tailwind project Lodger's colour names and its `dark:` variant. */
const preset: Preset = {
  darkMode: ['variant', '&:where(.middag-root[data-theme=dark] *)'],
  theme: { extend: { colors: Object.fromEntries(TOKENS.map((token) => [token, `var(--${token})`])) } },
};

export default preset;
