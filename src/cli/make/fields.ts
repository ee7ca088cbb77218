import { own } from '../../lib/values.ts';
import { UsageError } from '../command.ts';
import { RESERVED } from './reserved.ts';

/** What a column holds. Each host has a type of its own for it. */
export type Storage = 'line' | 'text' | 'integer' | 'flag' | 'date' | 'datetime';

type Use = 'searchable' | 'sortable' | 'filterable';

export interface Field {
  key: string;
  /** The method of the kit's `Field` that makes it. */
  type: string;
  storage: Storage;
  options: string[];
  /** The kit's methods to call on it. */
  marks: (Use | 'required' | 'unique')[];
}

export interface Index {
  name: string;
  columns: string[];
  isUnique: boolean;
}

/** The most characters of utf8mb4 that every MySQL can index. */
export const LINE_LENGTH = 191;

export const TYPES: Readonly<Record<string, { storage: Storage; uses: Use[]; hasOptions?: true }>> = {
  text: { storage: 'line', uses: ['searchable', 'sortable'] },
  textarea: { storage: 'text', uses: [] },
  email: { storage: 'line', uses: ['searchable', 'sortable'] },
  url: { storage: 'text', uses: [] },
  int: { storage: 'integer', uses: ['sortable'] },
  checkbox: { storage: 'flag', uses: ['filterable'] },
  select: { storage: 'line', uses: ['filterable'], hasOptions: true },
  multiselect: { storage: 'text', uses: [], hasOptions: true },
  date: { storage: 'date', uses: ['sortable'] },
  datetime: { storage: 'datetime', uses: ['sortable'] },
};

/** Leaves room in a name of 63 characters for what an index adds. */
const KEY_LENGTH = 50;

/** Reads `guest:text:required,status:select=new+paid`. */
export function parseFields(list: string): Field[] {
  const fields = list
    .split(',')
    .filter((entry) => entry.trim() !== '')
    .map(parseField);
  if (fields.length === 0) throw new UsageError('Name a field in --fields, such as guest:text.');
  const twice = repeated(fields.map(({ key }) => key));
  if (twice) throw new UsageError(`The field "${twice}" is named twice.`);
  return fields;
}

function parseField(entry: string): Field {
  const [key = '', typeAndOptions = 'text', ...flags] = entry.split(':').map((part) => part.trim());
  const refuse = (reason: string): UsageError => new UsageError(`"${entry.trim()}": ${reason}`);
  if (!/^[a-z][a-z0-9_]*$/.test(key) || key.length > KEY_LENGTH)
    throw refuse(
      `a key is up to ${KEY_LENGTH} lower-case letters, digits and underscores, beginning with a letter.`,
    );
  if (key === 'id') throw refuse('the table gets its id without being asked.');
  if (RESERVED.has(key)) throw refuse(`databases reserve the word "${key}". Choose another key.`);

  const [type = '', listed] = typeAndOptions.split(/=(.*)/s);
  const kind = own(TYPES, type);
  if (!kind) throw refuse(`there is no type "${type}". Choose from: ${Object.keys(TYPES).join(', ')}.`);
  if (listed !== undefined && !kind.hasOptions) throw refuse(`the type ${type} takes no options.`);
  const options = kind.hasOptions ? (listed ?? 'new+done').split('+') : [];
  if (options.some((option) => !/^[\w-]{1,50}$/.test(option)) || repeated(options))
    throw refuse(
      'options are distinct words of letters, digits, _ and -, joined by +, as in select=new+paid.',
    );

  const unknown = flags.find((flag) => flag !== 'required' && flag !== 'unique');
  if (unknown !== undefined) throw refuse(`only required and unique may follow the type, not "${unknown}".`);
  if (flags.includes('unique') && (kind.storage === 'text' || kind.storage === 'flag'))
    throw refuse(`the type ${type} cannot be unique.`);
  const chosen = (['required', 'unique'] as const).filter((flag) => flags.includes(flag));
  return { key, type, storage: kind.storage, options, marks: [...chosen, ...kind.uses] };
}

/** A list is ordered by a column and then by id, which a unique index on the column alone does not serve. */
export function indexesOf(fields: readonly Field[]): Index[] {
  return fields.flatMap(({ key, marks }) => [
    ...(marks.includes('unique') ? [{ name: `${key}_unique`, columns: [key], isUnique: true }] : []),
    ...(marks.includes('sortable') || marks.includes('filterable')
      ? [{ name: `${key}_id`, columns: [key, 'id'], isUnique: false }]
      : []),
  ]);
}

function repeated(words: readonly string[]): string | undefined {
  return words.find((word, place) => words.indexOf(word) !== place);
}
