export { activate, t } from './core/active.ts';
export type { Catalogue, Messages } from './core/catalogues.ts';
export { createI18n, type I18n } from './core/create-i18n.ts';
export type { Format } from './core/format.ts';
export { defineMessages, derive, messageId, msg, type Message } from './core/message.ts';
export type { Adapter, Scope } from './core/scope.ts';
