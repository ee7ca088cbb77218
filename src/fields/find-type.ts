import { useContext, useMemo, useSyncExternalStore, type ComponentType } from 'react';
import { ExtensionsContext } from '../registry/extensions.ts';
import type { FieldType } from '../registry/field-type.ts';
import { cells, fieldComponents, fieldTypes, type CellProps, type FieldProps } from '../registry/parts.ts';
import type { Entry } from '../registry/registry.ts';

/** A type as an app has it: Lodger's, under the app's own type, under the app's own control and cell. */
export interface FoundType {
  type: FieldType;
  builtIn?: FieldType;
  /** The type that the app or a plugin has registered. */
  own?: FieldType;
  control?: Entry<ComponentType<FieldProps>>;
  cell?: Entry<ComponentType<CellProps>>;
}

export type FindType = (name: string) => FoundType;

/** A built-in type is only ever given a field or a column that the reader has been through, and so may ask more of it. */
export function registerBuiltIns(types: Readonly<Record<string, object>>, replaces?: boolean): void {
  fieldTypes.registerDefaults(types, replaces);
}

const REGISTRIES = [fieldTypes, fieldComponents, cells];
const revision = (): string => REGISTRIES.map((registry) => registry.revision()).join();

function subscribe(listener: () => void): () => void {
  const stops = REGISTRIES.map((registry) => registry.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

/** A new function whenever something is registered. One for a whole table or form, since a subscription for each cell would be slow. */
export function useFindType(): FindType {
  const app = useContext(ExtensionsContext);
  const current = useSyncExternalStore(subscribe, revision, revision);
  // oxlint-disable-next-line react/exhaustive-deps -- `current` stands for what the registries hold
  return useMemo(() => (name) => findType(name, app), [app, current]);
}

function findType(name: string, app: object | undefined): FoundType {
  const [own, builtIn] = [fieldTypes.find(name, app), fieldTypes.findDefault(name)];
  function entryOf<Key extends 'Control' | 'Cell'>(key: Key): Entry<NonNullable<FieldType[Key]>> | undefined {
    const holder = own?.value[key] ? own : builtIn;
    const value = holder?.value[key];
    return value && { ...holder, value };
  }
  return {
    type: { ...builtIn?.value, ...own?.value },
    builtIn: builtIn?.value,
    own: own === builtIn ? undefined : own?.value,
    control: fieldComponents.find(name, app) ?? entryOf('Control'),
    cell: cells.find(name, app) ?? entryOf('Cell'),
  };
}
