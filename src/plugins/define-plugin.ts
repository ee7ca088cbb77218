import { validateStrict } from 'compare-versions';
import { isDictionary } from '../lib/values.ts';
import { checkedType } from '../registry/field-type.ts';
import type { Plugin, PluginDefinition, Services } from '../registry/plugin.ts';
import { isComponent } from '../registry/registry.ts';
import { COMPONENT_KINDS } from './claims.ts';

const KEYS =
  `name version requires plugins onlyWhenRequired overrides provides consumes setup styles messages tools fieldTypes
  actions badges regions intents`.split(/\s+/);

const FUNCTIONS = ['setup', 'actions', 'badges', 'regions'] as const;

/** Describes a plugin. Given a function, it gives a function from the plugin's options to the plugin. */
export function definePlugin<Consumed extends keyof Services = never>(
  definition: PluginDefinition<Consumed>,
): Plugin;
export function definePlugin<Options extends unknown[], Consumed extends keyof Services = never>(
  define: (...options: Options) => PluginDefinition<Consumed>,
): (...options: Options) => Plugin;
export function definePlugin(given: unknown): unknown {
  if (typeof given !== 'function') return checked(given);
  return (...options: unknown[]) => checked((given as (...options: unknown[]) => unknown)(...options));
}

/** Throws what is wrong, since a plugin without a build step has no compiler to say it. */
export function checked(given: unknown): Plugin {
  if (typeof given === 'function')
    throw new TypeError('This plugin takes options. Call it: plugins: [myPlugin()].');
  if (!isDictionary(given) || typeof given.name !== 'string' || !/^[\w@][\w./-]*$/.test(given.name))
    throw new TypeError('A plugin needs a name of letters, digits, dots, dashes and underscores.');
  const plugin = given as unknown as Plugin;
  const { name, version, tools = {} } = plugin;
  if (!validateStrict(version)) throw new TypeError(`The plugin "${name}" needs a version such as "1.0.0".`);

  const known = [...KEYS, ...COMPONENT_KINDS];
  const stranger = Object.keys(plugin).find((key) => !known.includes(key));
  if (stranger)
    throw new TypeError(`The plugin "${name}" has the key "${stranger}". The keys are ${known.join(', ')}.`);

  const uncallable = FUNCTIONS.find((key) => plugin[key] && typeof plugin[key] !== 'function');
  if (uncallable) throw new TypeError(`In the plugin "${name}", ${uncallable} must be a function.`);

  const components = [
    ...COMPONENT_KINDS.flatMap((kind) =>
      Object.entries<unknown>(plugin[kind] ?? {}).map(([key, value]) => [`${kind}.${key}`, value] as const),
    ),
    ...Object.entries(tools).map(([key, tool]) => [`tools.${key}.component`, tool.component] as const),
  ];
  const wrong = components.find(([, value]) => !isComponent(value));
  if (wrong)
    throw new TypeError(
      `In the plugin "${name}", ${wrong[0]} is no React component. Pass Name, not <Name />.`,
    );
  for (const [key, type] of Object.entries(plugin.fieldTypes ?? {})) checkedType(key, type);
  plugin.plugins?.forEach(checked);
  return plugin;
}
