import type { ComponentType, JSXElementConstructor as Component } from 'react';
import type { Action, ActionDescriptor, ActionHandler } from '../contract/action.ts';
import type { Badge, BadgeDescriptor } from '../contract/badge.ts';
import type { BlockDescriptor } from '../contract/block.ts';
import type { Label } from '../contract/label.ts';
import type { Severity } from '../contract/page.ts';
import type { AuthUser } from '../contract/user.ts';
import type { Messages } from '../i18n/core/catalogues.ts';
import type { Scope } from '../i18n/core/scope.ts';
import type { Dictionary } from '../lib/values.ts';
import type { Place } from './extensions.ts';
import type { FieldType } from './field-type.ts';
import type { CellProps, FieldProps } from './parts.ts';
import type { BlockProps, IconProps, LayoutProps, ShellProps } from './registries.ts';

/** The services that plugins provide, by name. A provider adds its own with `declare module 'lodger'`. */
// oxlint-disable-next-line typescript/no-empty-object-type -- it is there to be augmented
export interface Services {}

/** What every plugin gets. Each follows the page that is showing. */
export interface PageServices {
  /** In the plugin's own namespace. */
  i18n: Scope;
  auth: { readonly user: AuthUser | null; can: (capability: string) => boolean };
  scope: { get: (key: string) => unknown };
  host: {
    readonly name: 'moodle' | 'wordpress' | 'standalone';
    toolUrl: (tool: string, params?: Readonly<Record<string, string>>) => string;
  };
  toasts: Record<Severity, (message: string) => void>;
}

type Injected<Consumed extends keyof Services = never> = PageServices & Pick<Services, Consumed>;

/** A page of a plugin's own. */
interface Tool {
  /** A key or a `msg()` is looked up in the plugin's namespace. */
  title: Label;
  icon?: string;
  /** Hides it from other users. Whatever it asks of the server must still be checked there. */
  capability?: string;
  /** `params` are the address's query. */
  component: ComponentType<{ params: Readonly<Record<string, string>> }>;
}

export type Regions = Record<string, BlockDescriptor[]>;

/** `never`, because each component declares its own data and only the backend can vouch for it. */
interface Components {
  blocks: Component<BlockProps<never>>;
  fields: Component<Omit<FieldProps<never>, 'onChange'> & Pick<FieldProps, 'onChange'>>;
  cells: Component<CellProps<never>>;
  layouts: Component<LayoutProps>;
  shells: Component<ShellProps>;
  icons: Component<IconProps>;
}

/** A field type of any value. */
type AnyFieldType = Omit<FieldType<never>, 'initial' | 'derive' | 'Control' | 'Cell'> &
  Pick<FieldType, 'initial' | 'derive'> & { Control?: Components['fields']; Cell?: Components['cells'] };

export type ComponentKind = keyof Components;

type Contributions = { [Kind in ComponentKind]?: Readonly<Record<string, Components[Kind]>> };

type Provided<Service, Given> =
  | ((services: Given) => Service)
  | Exclude<Service, (...args: never) => unknown>;

export interface PluginDefinition<Consumed extends keyof Services = never> extends Contributions {
  /** Also the namespace of its messages. */
  name: string;
  version: string;
  /** Other plugins by name, each with a version range. They start first. */
  requires?: Readonly<Record<string, string>>;
  /** Plugins that come with this one, and start first. */
  plugins?: readonly Plugin[];
  /** Starts only when a running plugin requires it. */
  onlyWhenRequired?: boolean;
  /** The names that it takes from Lodger or another plugin, such as `blocks.metric_card`. A field type's is under `fields`. */
  overrides?: readonly `${ComponentKind | 'tools'}.${string}`[];

  /** A function is a factory, called once, at the service's first use. */
  provides?: { [Name in keyof Services]?: Provided<Services[Name], Injected<NoInfer<Consumed>>> };
  /** Services of the plugins that it requires or nests. */
  consumes?: readonly Consumed[];
  /** May return a function, which runs when the plugin stops. */
  setup?: (services: Injected<NoInfer<Consumed>>) => void | (() => void) | Promise<void | (() => void)>;

  fieldTypes?: Readonly<Record<string, AnyFieldType>>;
  /** CSS text, which applies inside this plugin's components alone. */
  styles?: string;
  messages?: Messages;
  tools?: Readonly<Record<string, Tool>>;
  actions?: (
    previous: readonly Action[],
    context: Place & Injected<NoInfer<Consumed>>,
  ) => readonly ActionDescriptor[];
  badges?: (
    previous: readonly Badge[],
    context: Place & Injected<NoInfer<Consumed>>,
  ) => readonly BadgeDescriptor[];
  regions?: (previous: Regions, context: Pick<Place, 'pageKey'> & Injected<NoInfer<Consumed>>) => Regions;
  /** By intent or route name: an address, the work to do, or undefined to leave it to the next plugin. */
  intents?: Readonly<
    Record<
      string,
      (params: Dictionary, services: Injected<NoInfer<Consumed>>) => string | ActionHandler | undefined
    >
  >;
}

export interface Plugin extends Omit<PluginDefinition, 'consumes' | 'provides'> {
  consumes?: readonly string[];
  provides?: Readonly<Dictionary>;
}

/** The names of Lodger's own plugins begin so. Their components count as Lodger's for stylesheets. */
export const BUILT_IN_PREFIX = 'lodger/';
