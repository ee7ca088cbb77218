import type { ComponentType } from 'react';
import type { Label } from '../contract/label.ts';
import type { Format } from '../i18n/core/format.ts';
import type { Site } from '../i18n/shell/translator.ts';
import { isDictionary, own, type Dictionary } from '../lib/values.ts';
import { fieldTypes, type CellProps, type FieldProps } from './parts.ts';
import { isComponent } from './registry.ts';

/** What a field type's functions are given beside the value. */
export interface FieldContext {
  /** The field's `props`. In a table, the column's keys and its `formatOptions`. */
  props: Dictionary;
  locale: string;
  format: Format;
}

/** All that forms and tables know about one kind of value. Every member is optional. */
export interface FieldType<TValue = unknown, Context = FieldContext> {
  /** The props of a field that the backend left out. */
  defaults?: (site: Site) => Dictionary;
  /** The value that a form starts with. `sent` is undefined where there is none. @default `sent`, or `""` */
  initial?: (sent: unknown, context: Context) => TValue;
  /** Edits the value. Without one, a form shows the value and sends it back. */
  Control?: ComponentType<FieldProps<TValue>>;
  /** Whether `required` finds the value missing. @default its text is blank */
  isEmpty?: (value: TValue) => boolean;
  /** Says what is wrong with a value that is not empty. `validation` has been applied to text before. */
  check?: (value: TValue, context: Context) => Label | undefined;
  /** The value that follows from that of the field named by `sourceField`, and why it cannot be sent. */
  derive?: (source: unknown, context: Context) => [value: TValue, problem?: string];
  /** For a value with parts: the user's changes from `base` to `mine`, over what the server has now. @default `mine` */
  merge?: (base: TValue, mine: TValue, theirs: TValue, context: Context) => TValue;

  /** The value in words: what a cell shows, and what is searched, sorted and exported unless a member below says otherwise. */
  text?: (value: TValue, context: Context) => string;
  /** Draws a cell. @default its `text` */
  Cell?: ComponentType<CellProps<TValue>>;
  searchText?: (value: TValue, context: Context) => string;
  /** A number also serves the filter `number_range`. Undefined sorts last. */
  sortKey?: (value: TValue, context: Context) => number | string | undefined;
  /** A spreadsheet's cell. `date` is ISO text, and also serves the date filters. */
  exported?: (value: TValue, context: Context) => string | number | { date: string };

  /** Never in a draft, a cell, a search or an export, and cleared from the form once it is saved. */
  isSecret?: boolean;
  /** The stored value stays on the server, so the field is sent only when it has been edited. */
  isWriteOnly?: boolean;
  /** `required` asks nothing of it: it always has a value, or the user cannot give it one. */
  isNeverMissing?: boolean;
  /** What its control objects to can still be sent, so it gives way where the server alone checks. */
  isAdvisory?: boolean;
  /** Its column aligns to the end. */
  isAmount?: boolean;
  /** `inline` puts the label after the control, `wide` takes a whole row, and `hidden` is sent but not shown. */
  layout?: 'inline' | 'wide' | 'hidden';
}

const MEMBERS: Record<keyof FieldType, 'function' | 'component' | 'boolean' | 'string'> = {
  defaults: 'function',
  initial: 'function',
  Control: 'component',
  isEmpty: 'function',
  check: 'function',
  derive: 'function',
  merge: 'function',
  text: 'function',
  Cell: 'component',
  searchText: 'function',
  sortKey: 'function',
  exported: 'function',
  isSecret: 'boolean',
  isWriteOnly: 'boolean',
  isNeverMissing: 'boolean',
  isAdvisory: 'boolean',
  isAmount: 'boolean',
  layout: 'string',
};

/** Defines the fields with this `component` and the columns with this `variant`. Under a built-in's name, it changes the members that it has. */
export function registerFieldType<TValue>(name: string, type: FieldType<TValue>): void {
  // The backend, not the compiler, answers for the value.
  fieldTypes.register(name, checkedType(name, type));
}

/** Throws what is wrong: a misspelt `isSecret` must not pass in a script that has no compiler. */
export function checkedType(name: string, type: unknown): FieldType {
  if (!isDictionary(type) || isComponent(type))
    throw new TypeError(`The field type "${name}" must be an object, such as { Control, check }.`);
  for (const [key, member] of Object.entries(type)) {
    const kind = own(MEMBERS, key);
    if (!kind)
      throw new TypeError(
        `The field type "${name}" has the key "${key}". The keys are ${Object.keys(MEMBERS).join(', ')}.`,
      );
    if (member !== undefined && !(kind === 'component' ? isComponent(member) : typeof member === kind))
      throw new TypeError(`In the field type "${name}", ${key} must be a ${kind}.`);
  }
  return type;
}
