import { ENTRIES, SPECS } from './catalogue/index.ts';
import { argumentOf, factoryOf, settersOf } from './methods.ts';
import { printFile, printMethod, shortName, type Method } from './print.ts';
import { entriesIn } from './shapes.ts';
import type { Spec } from './spec.ts';

const HAND_WRITTEN = ['Builder', 'BlockData', 'FromAction', 'Options', 'OwnRegions', 'Tree', 'Words'];

/** The source of each builder, by its path in `hosts/kit/`. */
export function generateBuilders(specs: readonly Spec[] = SPECS): Map<string, string> {
  const classes = new Map(
    specs.flatMap(({ name, standsFor, sources: [first], isTrait, implements: known }) => {
      const readers = standsFor ?? (first && !first.at && !isTrait ? [first.reader] : []);
      return readers.map((reader) => [entriesIn(reader), known ?? shortName(name)] as const);
    }),
  );
  const known = [
    ...specs.map(({ name }) => name),
    ...[...HAND_WRITTEN, 'AnyLayout'].map((name) => `Builders/${name}`),
  ];
  const files = new Map<string, string>();
  const entries = new Map<string, Method[]>();

  for (const spec of specs) {
    const { name, about, isTrait, uses = 'Builder', factories = [], entry } = spec;
    if (!about) throw new Error(`${name} has no description in build/php-builders/catalogue/.`);
    const setters = settersOf(spec, classes);
    const shared = specs
      .filter((other) => other.name === `Builders/${uses}`)
      .flatMap((trait) => settersOf(trait, classes));
    const makers = factories.map((factory) => factoryOf(factory, [...setters, ...shared]));
    const short = shortName(name);
    const head = isTrait
      ? `trait ${short}`
      : `final class ${short} implements ${spec.implements ?? 'JsonSerializable'}`;
    const members = [`    use ${uses};`, ...[...makers, ...setters].map(printMethod)];
    files.set(`${name}.php`, printFile(name, about, head, members, known));

    const [[owner, method] = [], [make]] = [entry?.split('::'), makers];
    if (!owner || !method || !make) continue;
    const body = `${short}::make(${make.params.map(argumentOf).join(', ')})`;
    entries.set(owner, [...(entries.get(owner) ?? []), { ...make, name: method, makes: short, body }]);
  }
  for (const [name, about] of Object.entries(ENTRIES)) {
    const members = (entries.get(name) ?? []).map(printMethod);
    files.set(`${name}.php`, printFile(name, about, `final class ${name}`, members, known));
  }
  return files;
}
