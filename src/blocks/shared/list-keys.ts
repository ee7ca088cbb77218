/** Gives each item a React key from its name, which backends may leave out or repeat. */
export function withListKeys<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => unknown,
): (Item & { listKey: string })[] {
  const counts = new Map<string, number>();
  return items.map((item) => {
    const name = JSON.stringify(nameOf(item) ?? '');
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return { ...item, listKey: `${name}:${count}` };
  });
}
