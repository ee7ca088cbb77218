export const SHARD_COUNT = 48;

/** One spelling for `ArrowUp`, `arrow-up` and `arrow_up`. */
export function iconId(name: string): string {
  return name.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** Which chunk holds an icon. The build and the browser must agree on it. */
export function shardOf(id: string): number {
  return (
    Array.from(id).reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 65_521, 0) % SHARD_COUNT
  );
}
