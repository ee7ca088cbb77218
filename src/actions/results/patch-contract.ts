import { read } from '../../contract/read.ts';
import { regionUpdate, type Fragment } from '../../contract/result.ts';
import { asDictionary, isDictionary, own, toText, type Dictionary } from '../../lib/values.ts';

type Regions = Record<string, unknown[]>;

const asList = (value: unknown): unknown[] => (typeof value === 'object' ? Object.values(value ?? []) : []);
const keyOf = (block: unknown): string => toText(asDictionary(block).key);

/** A copy of a contract as the backend sent it, with the fragment put in. `origin` is the block that asked. */
export function withFragment(contract: unknown, fragment: Fragment, origin?: string): Dictionary {
  const layout = asDictionary(asDictionary(contract).layout);
  const regions = Object.fromEntries(
    Object.entries(asDictionary(layout.regions)).map(([name, blocks]) => [name, asList(blocks)]),
  );
  const patched = {
    ...asDictionary(contract),
    layout: { ...layout, regions: patch(regions, fragment, origin) },
  };
  return withResources(patched, fragment.resources);
}

/** Each part of the patch is laid over its part of `resources`. */
export function withResources(contract: unknown, patch: Dictionary | undefined): Dictionary {
  if (!patch) return asDictionary(contract);
  const resources = asDictionary(asDictionary(contract).resources);
  const asMap = (value: unknown): Dictionary =>
    Array.isArray(value)
      ? Object.fromEntries(value.map((name) => [toText(name), true]))
      : asDictionary(value);
  const parts = Object.entries(patch).map(
    ([name, part]) => [name, { ...asMap(own(resources, name)), ...asMap(part) }] as const,
  );
  return { ...asDictionary(contract), resources: { ...resources, ...Object.fromEntries(parts) } };
}

function patch(regions: Regions, { kind, payload, customType }: Fragment, origin?: string): Regions {
  const sent = asDictionary(payload);
  if (kind === 'region') return withRegionUpdate(regions, payload);
  if (kind === 'table') {
    const isTable = (block: Dictionary): boolean => block.type === 'dense_table';
    const configure = (block: Dictionary): Dictionary => ({
      ...block,
      data: withConfig(asDictionary(block.data), sent),
    });
    return (
      replaceFirst(regions, (block) => isTable(block) && keyOf(block) === origin, configure) ??
      replaceFirst(regions, isTable, configure) ??
      append(regions, { type: 'dense_table', key: 'table', data: sent })
    );
  }
  if (kind === 'custom' && customType) {
    const fill = (block: Dictionary): Dictionary => ({ ...block, data: payload });
    return (
      replaceFirst(regions, ({ type }) => type === customType, fill) ??
      append(regions, fill({ type: customType, key: customType }))
    );
  }
  if (!isBlock(payload)) return regions;
  return (
    replaceFirst(
      regions,
      (block) => keyOf(block) === keyOf(sent),
      () => sent,
    ) ?? append(regions, sent)
  );
}

export function isBlock(payload: unknown): boolean {
  return isDictionary(payload) && typeof payload.type === 'string' && 'key' in payload;
}

/** A table's configuration has no rows, and its filters do not say which are applied. */
function withConfig(data: Dictionary, { filters, ...config }: Dictionary): Dictionary {
  return {
    ...data,
    ...config,
    ...(filters !== undefined && { filters: { ...asDictionary(data.filters), available: filters } }),
  };
}

function withRegionUpdate(regions: Regions, payload: unknown): Regions {
  const update = read(regionUpdate, payload).value;
  if (!update) return regions;
  const { region, mode, blocks, keys } = update;
  const present = own(regions, region) ?? [];
  const others = present.filter((block) => !blocks.some((sent) => keyOf(sent) === keyOf(block)));
  const next = {
    replace: blocks,
    append: [...others, ...blocks],
    prepend: [...blocks, ...others],
    update: present.map((block) => blocks.find((sent) => keyOf(sent) === keyOf(block)) ?? block),
    remove: present.filter((block) => !keys.includes(keyOf(block))),
  }[mode];
  return { ...regions, [region]: next };
}

function append(regions: Regions, block: Dictionary): Regions {
  const name = 'main' in regions ? 'main' : 'content';
  return { ...regions, [name]: [...(regions[name] ?? []), block] };
}

/** Looks inside tabs too. Undefined when no block fits. */
function replaceFirst(
  regions: Regions,
  fits: (block: Dictionary) => boolean,
  change: (block: Dictionary) => Dictionary,
): Regions | undefined {
  let isFound = false;
  const visit = (block: unknown): unknown => {
    if (isFound || !isDictionary(block)) return block;
    isFound = fits(block);
    if (isFound) return change(block);
    const data = asDictionary(block.data);
    if (block.type !== 'tabs' && block.type !== 'tabbed_panel') return block;
    const tabs = asList(data.tabs)
      .map(asDictionary)
      .map((tab) => ({ ...tab, blocks: asList(tab.blocks).map(visit) }));
    return { ...block, data: { ...data, tabs } };
  };
  const next = Object.fromEntries(Object.entries(regions).map(([name, blocks]) => [name, blocks.map(visit)]));
  return isFound ? next : undefined;
}
