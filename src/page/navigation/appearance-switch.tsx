import { Monitor, Moon, Sun } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cycleAppearance } from '../../theme/appearance.ts';
import { useAppearance } from '../../theme/hooks.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';

const SHAPES = { system: Monitor, light: Sun, dark: Moon };

export function AppearanceSwitch({
  className,
  isIconOnly,
}: {
  className: string;
  isIconOnly?: boolean;
}): ReactNode {
  const { ui } = useTranslator();
  const appearance = useAppearance();
  const name = ui('shell.appearance', { mode: ui(`shell.appearance.${appearance}`) });
  return (
    <button
      type="button"
      title={isIconOnly ? name : undefined}
      className={className}
      onClick={cycleAppearance}
    >
      <Glyph shapes={SHAPES[appearance]} />
      <span className={isIconOnly ? 'sr-only' : 'min-w-0'}>{name}</span>
    </button>
  );
}
