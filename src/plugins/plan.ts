import { compareVersions, satisfies } from 'compare-versions';
import type { Plugin } from '../registry/plugin.ts';

export interface Step {
  plugin: Plugin;
  /** Those that it requires or nests. */
  needs: Plugin[];
}

/**
 * Which plugins run, and in what order: by name, each after those that it needs. The order of `given` plays no
 * part. `whyOff` says why a plugin must not run, as the end of a sentence about it.
 */
export function plan(
  given: readonly Plugin[],
  whyOff: (plugin: Plugin) => string | undefined,
): { steps: Step[]; problems: string[] } {
  const problems: string[] = [];
  const byName = chooseVersions(given, problems);
  const sound = new Set<Plugin>();
  const needsOf = (plugin: Plugin): Plugin[] => rangesOf(plugin).flatMap(([name]) => byName.get(name) ?? []);

  function faultOf(plugin: Plugin, chain: readonly string[]): string | undefined {
    if (sound.has(plugin)) return undefined;
    const here = [...chain, plugin.name];
    const at = (cause: string, ...more: string[]): string => `${[...here, ...more].join(' → ')} ${cause}`;
    if (chain.includes(plugin.name)) return at('is a cycle');
    const off = whyOff(plugin);
    if (off) return at(off);
    for (const [name, range] of rangesOf(plugin)) {
      const other = byName.get(name);
      if (!other) return at('is missing', name);
      if (!fits(other.version, range))
        return at(`is version ${other.version}, and ${range} is required`, name);
      const fault = faultOf(other, here);
      if (fault) return fault;
    }
    for (const service of plugin.consumes ?? []) {
      const { length } = needsOf(plugin).filter(({ provides = {} }) => Object.hasOwn(provides, service));
      if (length !== 1)
        return at(
          `consumes "${service}", which ${length > 1 ? 'more than one' : 'none'} of the plugins that it requires provides`,
        );
    }
    sound.add(plugin);
    return undefined;
  }

  const steps = new Map<Plugin, Step>();
  function include(plugin: Plugin): void {
    if (steps.has(plugin)) return;
    const needs = needsOf(plugin);
    needs.forEach(include);
    steps.set(plugin, { plugin, needs });
  }

  const wanted = new Set(
    given.flatMap(({ name, onlyWhenRequired }) => (onlyWhenRequired ? [] : name)).sort(),
  );
  for (const plugin of [...wanted].flatMap((name) => byName.get(name) ?? [])) {
    const fault = faultOf(plugin, []);
    if (fault) problems.push(`The plugin "${plugin.name}" is off: ${fault}.`);
    else include(plugin);
  }
  return { steps: [...steps.values()], problems };
}

function rangesOf({ plugins = [], requires }: Plugin): [name: string, range: string][] {
  const all = { ...Object.fromEntries(plugins.map(({ name }) => [name, '*'])), ...requires };
  return Object.entries(all).sort(([a], [b]) => (a < b ? -1 : 1));
}

function fits(version: string, range: string): boolean {
  try {
    return range === '*' || satisfies(version, range);
  } catch {
    // What is no range is met by no version, and is named in the report.
    return false;
  }
}

/** Of several with one name, the latest version. Between equals, one that was given beats one that is nested. */
function chooseVersions(given: readonly Plugin[], problems: string[]): Map<string, Plugin> {
  const nestedIn = (plugins: readonly Plugin[]): Plugin[] =>
    plugins
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((plugin) => [...(plugin.plugins ?? []), ...nestedIn(plugin.plugins ?? [])]);
  const all = [...new Set([...given, ...nestedIn(given)])].sort((a, b) =>
    compareVersions(b.version, a.version),
  );
  const byName = new Map<string, Plugin>();
  for (const plugin of all) {
    const chosen = byName.get(plugin.name);
    if (!chosen) byName.set(plugin.name, plugin);
    // Two plugins may well each bring the same version of a third.
    else if (chosen.version !== plugin.version || given.includes(plugin))
      problems.push(
        `Two plugins are named "${plugin.name}", in versions ${chosen.version} and ${plugin.version}. The first runs.`,
      );
  }
  return byName;
}
