/** Far above real use. Past them a page would hang the browser, so it is refused. */
export const LIMITS = { values: 5_000_000, depth: 100, blocks: 1000, pollIntervalMs: 100 };

/** Why a contract is too large to read, if it is. It stops at the first limit, however much more there is. */
export function excessIn(contract: unknown): string | undefined {
  let values = 0;
  function measure(value: object, depth: number): string | undefined {
    if (depth > LIMITS.depth) return `It is nested more than ${LIMITS.depth} levels deep`;
    const items: unknown[] = Array.isArray(value) ? value : Object.values(value);
    if ((values += items.length) > LIMITS.values)
      return `It holds more than ${LIMITS.values.toLocaleString('en')} values. Send its tables in pages`;
    for (const item of items) {
      const excess = typeof item === 'object' && item && measure(item, depth + 1);
      if (excess) return excess;
    }
    return undefined;
  }
  return typeof contract === 'object' && contract ? measure(contract, 1) : undefined;
}

export function excessOfBlocks(blocks: readonly unknown[], holder = 'It'): string | undefined {
  return blocks.length > LIMITS.blocks
    ? `${holder} holds more than ${LIMITS.blocks.toLocaleString('en')} blocks`
    : undefined;
}
