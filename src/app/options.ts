import type { RouteResolver } from '../actions/address.ts';
import type { HostSettings } from '../host/settings.ts';
import type { I18n } from '../i18n/core/create-i18n.ts';
import type { AnyTexts } from '../i18n/core/typed-keys.ts';
import type { AsyncStringResolver } from '../i18n/shell/host-strings.ts';
import type { Dictionary } from '../lib/values.ts';
import type { Plugin } from '../registry/plugin.ts';
import type { AppPages } from './pages.tsx';

export interface AppOptions<Texts = AnyTexts> {
  /** The element to draw in, or its id. @default the one that the host printed a first page for */
  mount?: string | HTMLElement;
  /**
   * Draws a part of the host's page, which leaves its address, title and history alone. A second full page is
   * embedded whatever this says. @default whether the mount has `data-embedded`
   */
  embedded?: boolean;
  /** Gives an embedded page the shell that its contract names. @default whether the mount has `data-shell` */
  shell?: boolean;
  /** The first Inertia page object. @default read from the document */
  page?: { component: string; props: Dictionary; url?: string; version?: string | null };
  /** The app's own pages. Any other component name draws `props.contract`. */
  pages?: AppPages;
  /** They start in the order of their dependencies, whatever the order here. */
  plugins?: readonly Plugin[];
  /** Gets each error that the page survives: from a block, a plugin, or a request. @default the console */
  onError?: (error: unknown) => void;
  /** Names the host, or changes part of it. @default detected */
  host?: HostSettings;
  /** The app's own messages and formats, from `createI18n`. It takes the page's locale. */
  i18n?: I18n<Texts>;
  /** Fetches the strings that `theme.strings` lacks. @default the host's own translation system */
  asyncResolver?: AsyncStringResolver;
  /** Gives the URL of an action whose target is a named route. */
  resolveRoute?: RouteResolver;
  /** CSS text for the app's own blocks and pages, which the page's stylesheets cannot reach. */
  styles?: string | readonly string[];
  /** Replaces `middag` in the storage keys for appearance and direction. */
  storagePrefix?: string;
  /** @default false */
  strictMode?: boolean;
}

export interface Mounted {
  /** Ends the app and its plugins, and empties the mount. A change that has been sent goes on. */
  unmount: () => void;
}
