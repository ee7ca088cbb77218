import { useState } from 'react';

/** React keys that stay with their rows, so that the focus does when the server adds or removes another row. */
export function useRowKeys(names: readonly string[]): number[] {
  const [last, setLast] = useState({ names, keys: names.map((_, index) => index) });
  const changes = names.filter((name, index) => name !== last.names[index]).length;
  const isSameLength = names.length === last.names.length;
  if (isSameLength && changes === 0) return last.keys;

  const free: (string | undefined)[] = [...last.names];
  const firstUnused = Math.max(-1, ...last.keys) + 1;
  function keyOf(name: string, index: number): number {
    const at = free.indexOf(name);
    if (at >= 0) free[at] = undefined;
    return last.keys[at] ?? firstUnused + index;
  }
  // One name that differs is being typed.
  const keys = isSameLength && changes === 1 ? last.keys : names.map(keyOf);
  setLast({ names, keys });
  return keys;
}
