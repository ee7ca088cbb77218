import * as v from 'valibot';
import { asDictionary, isDictionary, toText, type Dictionary } from '../lib/values.ts';
import { action } from './action.ts';
import { label } from './label.ts';
import { LIMITS } from './limits.ts';
import { read, type ContractFault } from './read.ts';
import { boolean, dictionary, flag, list, number, shape, text, type Reader } from './schema.ts';

/** One that was meant as seconds would flood the server. */
const interval = v.pipe(
  number,
  v.check((ms) => ms <= 0 || ms >= LIMITS.pollIntervalMs, `Expected at least ${LIMITS.pollIntervalMs} ms`),
);

export const poll = shape({
  endpoint: v.optional(text),
  intervalMs: v.optional(interval, 0),
  pauseWhenHidden: v.optional(boolean, true),
  stopAfterMs: v.optional(number),
});

export const descriptor = shape(
  {
    type: text,
    key: text,
    data: v.optional(v.unknown(), () => ({})),
    title: v.optional(label),
    subtitle: v.optional(label),
    variant: v.optional(text),
    actions: list(action),
    meta: v.optional(dictionary, () => ({})),
    poll: v.optional(poll),
    deferred: flag,
    remember: flag,
  },
  (raw) => ({ poll: raw.poll ?? olderPoll(raw.meta) }),
);

export type Poll = v.InferOutput<typeof poll>;

/** A block as a backend describes it. */
export type BlockDescriptor = v.InferInput<typeof descriptor>;

/** A block as layouts get it. One that could not be read has an empty `type` and says why in `faults`. */
export type Block = v.InferOutput<typeof descriptor> & {
  faults: ContractFault[];
  /** The key, made unique within its list. */
  listKey: string;
};

/** Never fails, so that a wrong block keeps its place in the page and can show what is wrong. */
export const lenientBlock: Reader<BlockDescriptor, Block> = v.pipe(
  v.custom<BlockDescriptor>(() => true),
  v.transform((input: BlockDescriptor) => readBlock(input)),
);

export const blockList = v.optional(
  v.pipe(list(lenientBlock).wrapped, v.transform(withUniqueListKeys)),
  (): [] => [],
);

/** The hints in `meta` that apply to blocks of any type. */
export const blockHints = shape({
  fullBleed: flag,
  loading: flag,
  lazyProp: v.optional(text),
  whenVisible: flag,
  buffer: v.optional(number, 0),
  partialReloadKey: v.optional(text),
  rowKey: v.optional(text, 'id'),
});

export type BlockHints = v.InferOutput<typeof blockHints>;

export function hintsOf({ meta }: { meta: Dictionary }): BlockHints {
  return read(blockHints, meta).value ?? v.parse(blockHints, {});
}

function readBlock(input: unknown): Block {
  const { value, faults } = read(descriptor, input);
  if (value) return { ...value, faults, listKey: value.key };

  const raw = asDictionary(input);
  const type = typeof raw.type === 'string' ? raw.type : '';
  // A block can be drawn without its key, so only a missing type loses it.
  const key = typeof raw.key === 'object' ? type : toText(raw.key) || type;
  const mended = read(descriptor, { ...raw, type: type || '?', key: key || '?' }).value;
  return { ...(mended ?? v.parse(descriptor, { type: '?', key: '?' })), type, faults, listKey: key };
}

function withUniqueListKeys(blocks: Block[]): Block[] {
  const taken = new Set<string>();
  return blocks.map((item, index) => {
    const listKey = taken.has(item.listKey) ? `${item.listKey}:${index}` : item.listKey;
    taken.add(listKey);
    return { ...item, listKey };
  });
}

function olderPoll(meta: unknown): Dictionary | undefined {
  const polling = isDictionary(meta) ? meta.polling : undefined;
  return isDictionary(polling) && polling.enabled ? { intervalMs: polling.interval } : undefined;
}
