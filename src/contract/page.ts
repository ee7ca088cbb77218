import * as v from 'valibot';
import { own, type Dictionary } from '../lib/values.ts';
import { action } from './action.ts';
import { badge } from './badge.ts';
import { blockList, type Block } from './block.ts';
import { label, labelOrEmpty } from './label.ts';
import { excessIn, excessOfBlocks } from './limits.ts';
import { holdsBlocks, withNestedBlocks, type PlacedBlock } from './nested-blocks.ts';
import { help } from './panels.ts';
import { read, under, type ContractFault } from './read.ts';
import { boolean, dictionary, flag, list, map, number, shape, text, word, wordOr } from './schema.ts';
import { capabilities, user } from './user.ts';

export const SEVERITIES = ['success', 'error', 'info', 'warning'] as const;

export type Severity = (typeof SEVERITIES)[number];

export const severity = wordOr('info', SEVERITIES, { danger: 'error', destructive: 'error' });
export const appearance = word(['system', 'light', 'dark']);

const pageMeta = shape({
  key: v.optional(text, ''),
  title: labelOrEmpty,
  subtitle: v.optional(label),
  icon: v.optional(text),
  badge: v.optional(badge),
  breadcrumbs: list(shape({ label: labelOrEmpty, href: v.optional(text), external: flag })),
  actions: list(action),
  filterTabs: list(
    shape({ key: text, label: labelOrEmpty, badge: v.optional(text), href: v.optional(text) }),
  ),
  activeFilterTab: v.optional(text),
});

const layout = shape({
  template: v.optional(text, 'stack'),
  regions: map(blockList),
  meta: v.optional(dictionary, () => ({})),
});

export const notification = shape({
  level: severity,
  message: label,
  title: v.optional(label),
  dismissible: v.optional(boolean, true),
  timeout: v.optional(number),
  action: v.optional(action),
});

/** The format leaves its shape open, so one that is no text is no fault. */
const patternOrNothing = v.fallback(v.optional(v.string()), undefined);

export const resources = shape({
  preferences: v.optional(
    shape({
      theme: v.optional(appearance),
      locale: v.optional(text),
      timezone: v.optional(text),
      dateFormat: patternOrNothing,
    }),
    {},
  ),
  capabilities,
  user: v.optional(user),
  branding: v.optional(
    shape({ appName: v.optional(label), logoUrl: v.optional(text), logoCompactUrl: v.optional(text) }),
  ),
});

export const envelope = shape({
  version: v.optional(text, '1'),
  shell: v.optional(text, 'product'),
  page: v.optional(pageMeta, {}),
  layout: v.optional(layout, {}),
  entities: map(text),
  notifications: list(notification),
  resources: v.optional(resources, {}),
  help: v.optional(help),
});

/** What a backend must send. A page is drawn without these too, from the defaults above. */
export const requiredParts = shape({
  version: v.pipe(text, v.picklist(['1', '2'])),
  shell: v.unknown(),
  page: shape({ key: v.unknown(), title: v.unknown() }),
  layout: shape({ template: v.unknown(), regions: v.unknown() }),
});

/** A page as a backend describes it. */
export type PageContract = v.InferInput<typeof envelope>;

/** A page as shells get it: every default filled in, every older spelling upgraded. */
export type Page = v.InferOutput<typeof envelope>;
export type Layout = Page['layout'];
export type Notification = Page['notifications'][number];

interface PageReading {
  page: Page;
  /** Of the envelope. Each block carries its own. */
  faults: ContractFault[];
}

/** The loader and the page both read a contract, and one reading serves. */
const readings = new WeakMap<object, PageReading>();

/** For what is drawn: a contract that is the same object is taken to be unchanged. */
export function readPageOnce(contract: unknown): PageReading {
  if (typeof contract !== 'object' || !contract) return readPage(contract);
  const reading = readings.get(contract) ?? readPage(contract);
  readings.set(contract, reading);
  return reading;
}

export function readPage(contract: unknown): PageReading {
  const refused = (message: string): PageReading => ({
    page: v.parse(envelope, {}),
    faults: [{ path: '', message }],
  });
  const excess = excessIn(contract);
  if (excess) return refused(excess);
  const { value: page = v.parse(envelope, {}), faults } = read(envelope, contract);
  const crowding = excessOfBlocks(blocksOf(page));
  return crowding ? refused(crowding) : { page, faults };
}

/** By a page's props, since each of its lazy blocks asks. */
const crowdings = new WeakMap<Dictionary, { page: Page; excess?: string }>();

/** A lazy prop arrives apart from the contract, and is held to the same limits. Its blocks count towards the page's. */
export function excessInLazy(block: Block, name: string, props: Dictionary, page?: Page): string | undefined {
  const excess = excessIn(own(props, name));
  if (excess || !holdsBlocks(block)) return excess;
  if (page && crowdings.get(props)?.page !== page)
    crowdings.set(props, { page, excess: excessOfBlocks(blocksOf(page, props), 'The page') });
  // A block in a panel is not among the page's.
  return crowdings.get(props)?.excess ?? excessOfBlocks(withNestedBlocks([['', [block]]], props));
}

/** With `props`, also the blocks in lazy props, whose paths begin with the prop's name and not with `root`. */
export function blocksOf(page: Page, props?: Dictionary, root = ''): PlacedBlock[] {
  const regions = Object.entries(page.layout.regions);
  return withNestedBlocks(
    regions.map(([region, blocks]) => [`${root}layout.regions.${region}`, blocks]),
    props,
  );
}

/**
 * Checks a contract's envelope and block descriptors: null when valid, else every fault with its path.
 * A block's `data` is checked by the block itself, when it is drawn.
 */
export function validatePageContract(contract: unknown): ContractFault[] | null {
  const { page, faults } = readPage(contract);
  const missing = read(requiredParts, contract).faults.filter(({ path }) =>
    faults.every((f) => f.path !== path),
  );
  const all = [...missing, ...faults];

  const keys = new Set<string>();
  for (const { block, path } of blocksOf(page)) {
    all.push(...under(path, block.faults));
    if (block.faults.length > 0) continue;
    if (keys.has(block.key))
      all.push({ path: `${path}.key`, message: `Another block has the key "${block.key}"` });
    keys.add(block.key);
  }
  return all.length > 0 ? all : null;
}
