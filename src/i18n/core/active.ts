import { createI18n, type I18n } from './create-i18n.ts';
import type { Scope } from './scope.ts';

let active: Pick<Scope, 't'> | undefined;

/** Makes the module-level `t` use this instance. Await it before importing code that calls `t` as it loads. */
export async function activate<Texts>(i18n: I18n<Texts>): Promise<void> {
  active = i18n as unknown as Scope;
  await i18n.load();
}

/** The active instance's `t`, for code outside components. Until there is one, it shows the source. */
export const t = ((...given: [string]) => (active ??= createI18n()).t(...given)) as Scope['t'];
