import type { Label } from '../contract/label.ts';
import { toOptions } from '../contract/options.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { asDictionary, toText, toWireText } from '../lib/values.ts';

/** A column's options are an app's own business for any other cell, so the reader leaves them as they came. */
const labels = new WeakMap<object, Map<string, unknown>>();

/** What a list or a map of options calls a value, if it names it. */
export function optionLabel(value: unknown, options: unknown, translator: Translator): string | undefined {
  if (!options || typeof options !== 'object') return undefined;
  const known =
    labels.get(options) ??
    new Map(
      [toOptions(options)]
        .flat()
        .map(asDictionary)
        .map((option) => [toWireText(option.value), option.label]),
    );
  labels.set(options, known);
  const label = known.get(toWireText(value));
  return label ? translator.label(typeof label === 'object' ? (label as Label) : toText(label)) : undefined;
}
