import { contrast, toRgb, type Rgb } from './color.ts';
import type { EffectiveTheme } from './host-theme.ts';

const AA = 4.5;

/** For each theme: the surface that accent text stands out least from, and the way to move away from it. */
const LIMITS: Record<EffectiveTheme, { surface: Rgb; towards: number }> = {
  light: { surface: [224, 226, 230], towards: 0 },
  dark: { surface: [54, 57, 64], towards: 255 },
};

/** The brand colour, darkened or lightened just enough for AA contrast as text and behind text. */
export function readableBrand(color: string, theme: EffectiveTheme): string | undefined {
  const brand = toRgb(color.trim());
  if (!brand) return undefined;
  const { surface, towards } = LIMITS[theme];

  for (let share = 0; ; share += 0.02) {
    const mix = (channel: number): number => Math.round(channel + (towards - channel) * share);
    const mixed: Rgb = [mix(brand[0]), mix(brand[1]), mix(brand[2])];
    if (contrast(mixed, surface) >= AA) return `rgb(${mixed.join(' ')})`;
  }
}
