import { toText } from '../../lib/values.ts';
import type { Found } from './catalogues.ts';
import { compile, type Target } from './compile.ts';
import { fillHostString } from './host-syntax.ts';
import type { Values } from './message.ts';
import { parseMessage, partsOf } from './parse.ts';

/** A message, ready to show. */
export type Entry = string | ((values: Values | undefined) => unknown);

const NO_VALUES = {};

export function hostEntry(text: string): Entry {
  return /[{%]/.test(text) ? (values) => fillHostString(text, values) : text;
}

export function show(entry: Entry, values: Values | undefined): unknown {
  return typeof entry === 'string' ? entry : entry(values);
}

/**
 * The first of `found` that works, the last being the source. One fails if it cannot be read, if it throws, or
 * if it names a variable or tag that neither the source nor the caller has. A source that fails shows as written.
 */
export function createEntry(
  [first, ...rest]: readonly Found[],
  source: string | undefined,
  target: Omit<Target, 'locale'>,
  report: (locale: string, error: unknown) => void,
): Entry {
  const { locale = '', text = '' } = first ?? {};
  if (!/[{<']/.test(text)) return text;
  let fallback: Entry | undefined;
  function fallBack(error: unknown): Entry {
    if (fallback === undefined) report(locale, error);
    return (fallback ??= rest.length > 0 ? createEntry(rest, source, target, report) : hostEntry(text));
  }

  try {
    const nodes = parseMessage(text);
    const render = compile(nodes, { ...target, locale });
    const strangers =
      source === undefined
        ? []
        : partsOf(nodes).filter(({ name }) => name !== '#' && !namesIn(source).has(name));
    return (values = NO_VALUES) => {
      try {
        for (const { name } of strangers)
          if (!(name in values)) throw new ReferenceError(`The source has no "${name}"`);
        return render(values as Record<string, unknown>, '#');
      } catch (error) {
        return show(fallBack(error), values);
      }
    };
  } catch (error) {
    return fallBack(error);
  }
}

function namesIn(source: string): Set<string> {
  // Without parsing, since the source may be broken too.
  return new Set(Array.from(source.matchAll(/[{<]\s*([\p{L}\p{M}\p{N}_.-]+)/gu), ([, name]) => toText(name)));
}
