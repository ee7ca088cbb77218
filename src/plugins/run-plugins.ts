import { messageOf } from '../lib/values.ts';
import type { Plugin } from '../registry/plugin.ts';
import type { Registry } from '../registry/registry.ts';
import { COMPONENT_KINDS, REGISTRIES, settleClaims } from './claims.ts';
import { checked } from './define-plugin.ts';
import { plan } from './plan.ts';
import { resolversOf } from './resolvers.ts';
import { withServices, type ShownPage, type PluginHost } from './services.ts';
import { start, type Started } from './start.ts';
import { toolType, withTools } from './tools.ts';

export interface Plugins {
  /** Settles once those that can run do, and their messages have loaded. The rest are reported. */
  addPlugins: (...plugins: Plugin[]) => Promise<void>;
  /** Removes all that it added. Those that require it stop too, until it is added again. */
  stopPlugin: (name: string) => void;
}

/** What runs is worked out afresh from all that has been added, so the order of arrival cannot matter. */
export function runPlugins(host: PluginHost, firstPage: ShownPage): Plugins {
  const { report, ended } = host.client;
  const reported = new Set<string>();
  const failures = new Map<Plugin, unknown>();
  const stopped = new Set<string>();
  let given: Plugin[] = [];
  let running: Started[] = [];
  let layers: (() => void)[] = [];
  let page = firstPage;

  function complain(problem: string, cause?: unknown): void {
    if (!reported.has(problem)) report(new Error(problem, { cause }));
    reported.add(problem);
  }

  const whyOff = (plugin: Plugin): string | undefined =>
    stopped.has(plugin.name)
      ? 'was stopped'
      : failures.has(plugin)
        ? `failed to start: ${messageOf(failures.get(plugin)).replace(/\.$/, '')}`
        : undefined;

  function fail(plugin: Plugin, error: unknown): void {
    failures.set(plugin, error);
    if (!ended.aborted) settle();
  }

  function settle(): void {
    const { steps, problems } = plan(given, whyOff);
    const stays = (each: Started): boolean =>
      steps.some(({ plugin }) => plugin === each.plugin) && (each.needs as Started[]).every(stays);
    for (const each of running.toReversed()) if (!stays(each)) each.stop();
    running = running.filter(stays);

    const runningAs = (plugin: Plugin): Started[] => running.filter((each) => each.plugin === plugin);
    for (const { plugin, needs } of steps) {
      if (runningAs(plugin).length > 0) continue;
      try {
        running.push(
          start(
            withServices(plugin, needs.flatMap(runningAs), host, () => page),
            host,
            (error) => fail(plugin, error),
          ),
        );
      } catch (error) {
        return fail(plugin, error);
      }
    }
    running = steps.flatMap(({ plugin }) => runningAs(plugin));
    contribute(problems);
    for (const problem of problems) complain(problem);
  }

  function contribute(problems: string[]): void {
    const plugins = running.map(({ plugin }) => plugin);
    const ownersOf = (kind: Parameters<typeof settleClaims>[0]): [string, Started][] =>
      [...settleClaims(kind, plugins, problems)].map(([name, plugin]) => [
        name,
        running[plugins.indexOf(plugin)] as Started,
      ]);
    const tools = ownersOf('tools');

    const before = layers;
    layers = [...COMPONENT_KINDS, 'fieldTypes' as const].map((kind) => {
      const owners = [
        ...ownersOf(kind),
        ...(kind === 'blocks' ? tools.map(([name, each]) => [toolType(name), each] as const) : []),
      ];
      const entries = owners.flatMap(([name, each]) => {
        const entry = each.entries.get(`${kind}.${name}`);
        return entry ? [[name, entry] as const] : [];
      });
      return (REGISTRIES[kind] as Registry<object>).addLayer(new Map(entries), host.extensions);
    });
    before.forEach((remove) => remove());

    const { regions, ...resolvers } = resolversOf(
      running.filter(({ plugin }) => plugin.actions ?? plugin.badges ?? plugin.regions ?? plugin.intents),
      complain,
    );
    host.extensions.set({
      ...resolvers,
      props(props, url) {
        page = { props, url };
        return regions(withTools(page, new Map(tools)));
      },
    });
  }

  ended.addEventListener('abort', () => {
    for (const each of running.toReversed()) each.stop();
    layers.forEach((remove) => remove());
  });

  return {
    async addPlugins(...plugins) {
      if (ended.aborted) return;
      for (const plugin of plugins) {
        try {
          given.push(checked(plugin));
          stopped.delete(plugin.name);
          failures.delete(plugin);
        } catch (error) {
          report(error);
        }
      }
      settle();
      await Promise.all(
        running.flatMap(({ plugin, services }) => (plugin.messages ? services.i18n.load() : [])),
      );
    },
    stopPlugin(name) {
      if (ended.aborted) return;
      given = given.filter((plugin) => plugin.name !== name);
      stopped.add(name);
      settle();
    },
  };
}
