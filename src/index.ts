export { createApp, type AppOptions } from './app/create-app.tsx';
export { registerDefaults } from './app/register-defaults.ts';

export { ContractPage } from './page/contract-page.tsx';
export { validatePageContract, type PageContract } from './contract/page.ts';
export type { Action } from './contract/action.ts';
export type { BlockDescriptor } from './contract/block.ts';
export type { Label } from './contract/label.ts';
export type { ContractFault } from './contract/read.ts';

export {
  registerBlock,
  registerIcon,
  registerLayout,
  registerShell,
  resolveBlock,
  resolveIcon,
  resolveLayout,
  resolveShell,
  type BlockProps,
  type LayoutProps,
  type ShellProps,
} from './registry/registries.ts';

export {
  registerCellRenderer,
  registerFieldComponent,
  type CellProps,
  type FieldProps,
} from './registry/parts.ts';

export { AuthProvider, Can, Cannot, useAuth } from './providers/auth-provider.tsx';
export { FlashProvider } from './providers/flash-provider.tsx';
export { I18nProvider } from './providers/i18n-provider.tsx';
export { SharedPropsProvider } from './providers/page-source.tsx';
export { ProgressProvider } from './providers/progress-provider.tsx';
export { ScopeProvider, useScope, useScopeKey } from './providers/scope-provider.tsx';

export { startI18n } from './app/start-i18n.ts';
export { Branch, Plural, T } from './i18n/react/inline.tsx';
export { Currency, DateTime, Derive, Num, Var } from './i18n/react/variables.tsx';
export { LanguageSwitcher } from './page/navigation/language-switcher.tsx';
export { useTranslation } from './providers/use-translation.ts';
export type { AsyncStringResolver } from './i18n/shell/host-strings.ts';

export {
  applyTheme,
  cycleAppearance,
  getEffectiveTheme,
  getStoredAppearance,
  onSystemThemeChange,
  setAppearance,
  type Appearance,
} from './theme/appearance.ts';
export { initDir, toggleDir } from './theme/direction.ts';
export { useIsDark } from './theme/hooks.ts';
export type { EffectiveTheme } from './theme/host-theme.ts';
