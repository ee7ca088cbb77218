import { FIELD_TYPES, RESERVED_CELLS, RESERVED_FIELDS } from '../fields/names.ts';
import { cells, fieldComponents, fieldTypes } from '../registry/parts.ts';
import { BUILT_IN_PREFIX, type ComponentKind, type Plugin } from '../registry/plugin.ts';
import { blocks, icons, layouts, shells } from '../registry/registries.ts';

const COMPONENTS = { blocks, fields: fieldComponents, cells, layouts, shells, icons };
export const COMPONENT_KINDS = Object.keys(COMPONENTS) as ComponentKind[];
export const REGISTRIES = { ...COMPONENTS, fieldTypes };

type Kind = keyof typeof REGISTRIES | 'tools';

/** These are registered only once their block has loaded. */
const KNOWN_AHEAD: Partial<Record<Kind, readonly string[]>> = {
  fields: RESERVED_FIELDS,
  cells: RESERVED_CELLS,
  fieldTypes: FIELD_TYPES,
};

export const isBuiltIn = ({ name }: Plugin): boolean => name.startsWith(BUILT_IN_PREFIX);

/** Which plugin gets each name of a kind: one that overrides it, else Lodger, else the first to start. */
export function settleClaims(
  kind: Kind,
  plugins: readonly Plugin[],
  problems: string[],
): Map<string, Plugin> {
  const winners = new Map<string, Plugin>();
  for (const name of new Set(plugins.flatMap((plugin) => Object.keys(plugin[kind] ?? {})))) {
    const claim = `${kind === 'fieldTypes' ? 'fields' : kind}.${name}` as const;
    const claimants = plugins.filter((plugin) => Object.hasOwn(plugin[kind] ?? {}, name));
    const builtIn = claimants.find(isBuiltIn);
    const isLodgers =
      builtIn ??
      (KNOWN_AHEAD[kind]?.includes(name) ||
        (kind !== 'tools' && REGISTRIES[kind].findDefault(name) !== undefined));
    const overriding = claimants.filter(({ overrides }) => overrides?.includes(claim));
    const plain = claimants.filter((plugin) => plugin !== builtIn && !overriding.includes(plugin));

    const [holder, ...refused] = [
      ...(isLodgers ? ['Lodger'] : []),
      ...plain.map((plugin) => `"${plugin.name}"`),
    ];
    for (const other of refused)
      problems.push(
        `The plugin ${other} does not get ${claim}, which ${holder} has. To replace it, add overrides: ['${claim}'].`,
      );
    for (const other of overriding.slice(1))
      problems.push(
        `The plugins "${overriding[0]?.name}" and "${other.name}" both override ${claim}. The first gets it.`,
      );

    const winner = overriding[0] ?? (isLodgers ? builtIn : plain[0]);
    if (winner) winners.set(name, winner);
  }
  return winners;
}
