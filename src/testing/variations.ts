type Path = readonly string[];

/** Every place in JSON, the root first. Of a list, only the first item stands for all. */
function placesIn(value: unknown, path: Path = []): [Path, unknown][] {
  const children =
    typeof value === 'object' && value
      ? Object.entries(Array.isArray(value) ? value.slice(0, 1) : value)
      : [];
  return [[path, value], ...children.flatMap(([key, child]) => placesIn(child, [...path, key]))];
}

function replaced(value: unknown, [key, ...rest]: Path, next: unknown): unknown {
  if (key === undefined) return next;
  const copy = (Array.isArray(value) ? [...(value as unknown[])] : { ...(value as object) }) as Record<
    string,
    unknown
  >;
  copy[key] = replaced(copy[key], rest, next);
  return copy;
}

const nameOf = (path: Path): string => ['data', ...path].join('.');

/** `data` with one value replaced, for each place and each of `values`, and what was done in words. */
export function withEachValue(data: unknown, values: readonly unknown[]): [string, unknown][] {
  return placesIn(data).flatMap(([path]) =>
    values.map((value): [string, unknown] => [
      `${nameOf(path)} = ${JSON.stringify(value)}`,
      replaced(data, path, value),
    ]),
  );
}

/** `data` with `text` in place of one of its strings, for each of them. */
export function withTexts(data: unknown, text: string): [string, unknown][] {
  return placesIn(data).flatMap(([path, value]): [string, unknown][] =>
    typeof value === 'string' ? [[nameOf(path), replaced(data, path, text)]] : [],
  );
}

/** So that a component which changes its data throws. */
export function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}
