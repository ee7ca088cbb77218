export interface History<Value> {
  past: readonly Value[];
  value: Value;
  future: readonly Value[];
  /** Changes in a row with the same one, such as typing in one input, are undone together. */
  run?: string;
}

const MOST_STEPS = 200;

export function startingAt<Value>(value: Value): History<Value> {
  return { past: [], value, future: [] };
}

export function changed<Value>(history: History<Value>, value: Value, run?: string): History<Value> {
  const past =
    run !== undefined && run === history.run
      ? history.past
      : [...history.past, history.value].slice(-MOST_STEPS);
  return { past, value, future: [], run };
}

export function undone<Value>(history: History<Value>): History<Value> {
  const value = history.past.at(-1);
  return value === undefined
    ? history
    : { past: history.past.slice(0, -1), value, future: [history.value, ...history.future] };
}

export function redone<Value>(history: History<Value>): History<Value> {
  const [value, ...future] = history.future;
  return value === undefined ? history : { past: [...history.past, history.value], value, future };
}
