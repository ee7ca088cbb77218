export type Dictionary = Record<string, unknown>;

export function isDictionary(value: unknown): value is Dictionary {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function asDictionary(value: unknown): Dictionary {
  return isDictionary(value) ? value : {};
}

/** Backends write "nothing" as null, as an empty string, or by leaving the key out. */
export function isBlank(value: unknown): value is null | undefined | '' {
  return value === null || value === undefined || value === '';
}

/** Looks a key up without reaching the prototype: `constructor` is a fair name for a string or a column. */
export function own<T>(map: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(map, key) ? map[key] : undefined;
}

export function toText(value: unknown): string {
  if (isBlank(value)) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? value.map(toText).join(', ') : JSON.stringify(value);
}

/** A choice as it travels in a query: a list is joined by commas, and yes or no is 1 or 0. */
export function toWireText(value: unknown): string {
  if (Array.isArray(value)) return value.map(toWireText).join(',');
  return toText(typeof value === 'boolean' ? Number(value) : value);
}

/** A number, or the number that a numeric string holds. */
export function toNumber(value: unknown): number | undefined {
  const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
  return typeof number === 'number' && Number.isFinite(number) ? number : undefined;
}

/** Past 2^53, a JSON number has lost its last digits, and as an id would name another record. */
export function isRounded(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** Whether a yes-or-no value, however a backend spells it, says yes. */
export function isOn(value: unknown): boolean {
  return !['', '0', 'false', 'no'].includes(toText(value).toLowerCase());
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : toText(error);
}

export function holdsFile(value: unknown): boolean {
  return (
    value instanceof Blob ||
    (typeof value === 'object' && value !== null && Object.values(value).some(holdsFile))
  );
}
