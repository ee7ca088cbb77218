import { holdsFile, isBlank, isDictionary, toText } from '../../lib/values.ts';
import { FileCell } from '../cells/file.tsx';
import { fileName } from '../controls/file-text.ts';
import { heavy } from '../controls/heavy.tsx';
import { StaticField } from '../controls/read-only.tsx';
import type { BuiltInType } from '../field-type.ts';
import { mergeFiles, mergePairs } from './merges.ts';

const file: BuiltInType<'maxFiles' | 'maxSize' | 'multiple'> = {
  defaults: () => ({ maxFiles: 10, maxSize: 10 * 1024 ** 2, multiple: false }),
  Control: heavy(() => import('../controls/file.tsx'), 'h-14.5'),
  // A `File` has no text.
  isEmpty: (value) => [value].flat().every(isBlank),
  check: (value, { props: { append, maxFiles }, ui, format }) =>
    // Stored files that were brought back may make them too many.
    append && holdsFile(value) && [value].flat().length > maxFiles
      ? ui('form.check.max_tags', { limit: format.number(maxFiles) })
      : undefined,
  merge: (base, mine, theirs, { props }) =>
    props.multiple && props.append ? mergeFiles(base, mine, theirs) : mine,
  text: (value, context) =>
    [value]
      .flat()
      .map((each) => fileName(each, context))
      .join(', '),
  partsOf: (value, translator) =>
    Array.isArray(value)
      ? value.map((each, index) => ({ key: String(index), name: fileName(each, translator) }))
      : [],
  Cell: FileCell,
  layout: 'wide',
};

/**
 * In a multipart body a key is part of a name, as in `meta[key]`. The browser escapes quotes and line breaks there,
 * and PHP reads brackets as nesting, two backslashes as one, NUL as the end, and a blank as the next index.
 */
function breaksInMultipart([key, value]: [string, unknown]): boolean {
  if (/[[\]"\r\n]|\\\\|^\s?$/.test(key) || key.includes('\0')) return true;
  return typeof value === 'object' && Object.entries(value ?? {}).some(breaksInMultipart);
}

/** An object of texts. While two rows have one key, or one has none, it is the rows as they were typed. */
const keyValue: BuiltInType = {
  // PHP writes an object as a list if it is empty, or its keys count from 0.
  initial: (sent) => (isBlank(sent) ? {} : Array.isArray(sent) ? Object.fromEntries(sent.entries()) : sent),
  Control: heavy(() => import('../controls/key-value.tsx')),
  isEmpty: (value) => isDictionary(value) && Object.keys(value).length === 0,
  merge: mergePairs,
  partsOf: (value) =>
    Object.entries(isDictionary(value) ? value : {}).map((row) => ({
      key: row[0],
      name: row[0],
      breaksInMultipart: breaksInMultipart(row),
    })),
  text: (value, { ui }) =>
    typeof value === 'object'
      ? Object.entries(value ?? {})
          .map(([name, each]) => ui('table.filter_value', { name, value: toText(each) }))
          .join('\n')
      : toText(value),
  layout: 'wide',
};

export const OTHERS = {
  file,
  key_value: keyValue,
  static: { Control: StaticField, isNeverMissing: true } satisfies BuiltInType,
  hidden: { layout: 'hidden' } satisfies BuiltInType,
};
