import { useSyncExternalStore } from 'react';
import { directionOf } from '../i18n/core/locale.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { currentAppearance, currentTheme, subscribeToTheme, type Appearance } from './appearance.ts';
import { currentDirection, subscribeToDirection, type Direction } from './direction.ts';
import type { EffectiveTheme } from './host-theme.ts';

export function useTheme(): EffectiveTheme {
  return useSyncExternalStore(subscribeToTheme, currentTheme, () => 'light');
}

/** Whether the page is dark now. For canvases and other libraries; `dark:` classes need no hook. */
export function useIsDark(): boolean {
  return useTheme() === 'dark';
}

export function useAppearance(): Appearance {
  return useSyncExternalStore(subscribeToTheme, currentAppearance, () => 'system');
}

export function useDirection(): Direction {
  const { locale } = useTranslator();
  return useSyncExternalStore(
    subscribeToDirection,
    () => currentDirection(locale),
    () => directionOf(locale),
  );
}
