import { createContext, useContext, useEffect, useState } from 'react';
import type { Field, Option } from '../reader.ts';

/** By a field's key, then by value: the options that came from a server, which name a value after their list has gone. */
export type SeenOptions = Map<string, Map<string, Option>>;

/** A form's, so that they outlive a control on another step. */
export const SeenOptionsContext = createContext<SeenOptions | undefined>(undefined);

/** What the field is sent now comes before what it has seen. */
function optionOf({ key, props }: Field, value: string, seen: SeenOptions): Option | undefined {
  const sent = [props.initialOption, ...props.options].find((option) => option?.value === value);
  return sent ?? seen.get(key)?.get(value);
}

function note(seen: SeenOptions, key: string, options: readonly (Option | undefined)[]): void {
  const known = seen.get(key) ?? new Map<string, Option>();
  for (const option of options) if (option) known.set(option.value, option);
  seen.set(key, known);
}

interface Naming {
  find: (value: string) => Option | undefined;
  remember: (picked: readonly Option[]) => void;
}

/** Remembers the field's own options, and those that are picked from a search. */
export function useSeenOptions(field: Field): Naming {
  const [own] = useState((): SeenOptions => new Map());
  const seen = useContext(SeenOptionsContext) ?? own;
  const { key } = field;
  const { options, initialOption } = field.props;
  useEffect(() => {
    // An app's own component may use these names for something else.
    if (Array.isArray(options)) note(seen, key, [initialOption, ...options]);
  }, [seen, key, initialOption, options]);
  return { find: (value) => optionOf(field, value, seen), remember: (picked) => note(seen, key, picked) };
}
