export { createApp, createBareApp } from './app/create-app.ts';
export type { AppOptions } from './app/options.ts';
export { registerDefaults } from './app/register-defaults.ts';
export { ContractPage } from './page/contract-page.tsx';

export { validatePageContract, type PageContract } from './contract/page.ts';
export type { Action, ActionDescriptor } from './contract/action.ts';
export type { BlockDescriptor } from './contract/block.ts';
export type { Label } from './contract/label.ts';

export * from './plugins/authoring.ts';
export { definePlugin } from './plugins/define-plugin.ts';
export type { Plugin, Services } from './registry/plugin.ts';
export {
  resolveBlock,
  resolveIcon,
  resolveLayout,
  resolveShell,
  type BlockProps,
  type LayoutProps,
  type ShellProps,
} from './registry/registries.ts';
export type { FieldContext, FieldType } from './registry/field-type.ts';
export type { CellProps, FieldProps } from './registry/parts.ts';

export { AuthProvider } from './providers/auth-provider.tsx';
export { FlashProvider } from './providers/flash-provider.tsx';
export { I18nProvider } from './providers/i18n-provider.tsx';
export { ProgressProvider } from './providers/progress-provider.tsx';
export { ScopeProvider } from './providers/scope-provider.tsx';
export { SharedPropsProvider } from './providers/shared-props-provider.tsx';
export { startI18n } from './app/start-i18n.ts';
export { LanguageSwitcher } from './page/navigation/language-switcher.tsx';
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
export type { EffectiveTheme } from './theme/host-theme.ts';
