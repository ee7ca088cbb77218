import type { Client } from '../client/client.ts';
import { authOf } from '../contract/auth.ts';
import type { I18n } from '../i18n/core/create-i18n.ts';
import type { Store } from '../lib/store.ts';
import { isDictionary, own, type Dictionary } from '../lib/values.ts';
import type { Extensions } from '../registry/extensions.ts';
import type { PageServices, Plugin } from '../registry/plugin.ts';
import { showToast } from '../toasts/toast.ts';
import { toolUrl } from './tool-url.ts';

/** The app that plugins run in. */
export interface PluginHost {
  client: Client;
  i18n: I18n;
  root: ShadowRoot;
  extensions: Store<Extensions | undefined>;
}

/** The page that is showing, as the backend sent it. */
export interface ShownPage {
  props: Dictionary;
  url: string;
}

export interface Running {
  plugin: Plugin;
  needs: Running[];
  services: PageServices;
  /** One of the services that it provides. */
  serve: (name: string) => unknown;
}

/** The one object that a plugin is given, and the services that it gives. */
export function withServices(
  plugin: Plugin,
  needs: Running[],
  { client, i18n }: PluginHost,
  page: () => ShownPage,
): Running {
  const toast = (severity: keyof PageServices['toasts']) => (message: string) =>
    showToast(client, { severity, message });
  const services: PageServices = {
    i18n: i18n.scope({ namespace: plugin.name }),
    auth: {
      get user() {
        return authOf(page().props).user;
      },
      can: (capability) => authOf(page().props).can(capability),
    },
    scope: {
      get(key) {
        const { scope } = page().props;
        return isDictionary(scope) ? own(scope, key) : undefined;
      },
    },
    host: {
      get name() {
        return client.hostOf(page().props).name;
      },
      toolUrl: (tool, params) => toolUrl(page(), tool, params),
    },
    toasts: {
      success: toast('success'),
      error: toast('error'),
      info: toast('info'),
      warning: toast('warning'),
    },
  };
  for (const name of plugin.consumes ?? []) {
    const provider = needs.find((other) => Object.hasOwn(other.plugin.provides ?? {}, name));
    Object.defineProperty(services, name, { enumerable: true, get: () => provider?.serve(name) });
  }

  const built = new Map<string, unknown>();
  function serve(name: string): unknown {
    const given = plugin.provides?.[name];
    if (!built.has(name))
      built.set(
        name,
        typeof given === 'function' ? (given as (services: object) => unknown)(services) : given,
      );
    return built.get(name);
  }
  return { plugin, needs, services, serve };
}

/** `facts` beside the services, without using any of them, which would build it. */
export function contextOf<Facts extends object>({ services }: Running, facts: Facts): Facts & PageServices {
  return Object.defineProperties({ ...facts }, Object.getOwnPropertyDescriptors(services)) as Facts &
    PageServices;
}
