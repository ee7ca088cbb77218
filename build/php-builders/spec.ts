import * as v from 'valibot';
import { list, word } from '../../src/contract/schema.ts';

/** A method that sets one key. Its types come from the key's reader. */
export interface Option {
  about: string;
  /** @default the key in camel case */
  method?: string;
  /** In place of the key's own, where that takes more than a plugin should send. */
  reader?: v.GenericSchema;
  /** Describes a second method, which takes a name that the app has registered. */
  custom?: string;
  /** Keys of an object that get no parameter, since nothing reads them. */
  omit?: string[];
  /** As `reader`, for keys of an object that is given as arguments. */
  readers?: Record<string, v.GenericSchema>;
}

/** One object of the wire format. Every key of its reader needs a description, or a reason to have no method. */
export interface Source {
  /** Its dotted path in what the builder makes. */
  at?: string;
  reader: v.GenericSchema;
  options: Record<string, string | Option | { without: string }>;
}

/** A static method that starts a builder. */
export interface Factory {
  name: string;
  about: string;
  /** Methods that it calls with its arguments. Those that end in `?` may be left out. */
  params: string[];
  fixed?: Record<string, string>;
}

export interface Spec {
  /** Under the namespace `Lodger`, such as `Parts/Series`. */
  name: string;
  about: string;
  isTrait?: boolean;
  /** The trait in `Builders/` that it starts from. @default 'Builder' */
  uses?: string;
  /** Readers whose values this builder stands for. @default that of its first source, if that has no `at` */
  standsFor?: v.GenericSchema[];
  /** The interface that other builders know it by. */
  implements?: string;
  sources: Source[];
  factories?: Factory[];
  /** The class and method that lead to `make()`, such as `Block::chart`. */
  entry?: string;
}

export const without = (reason: string): { without: string } => ({ without: reason });
export const FIXED = without('A factory sets it');

export const oneOf = (words: readonly string[]): v.GenericSchema => word(words);

/** Stands for what the kit's `Field` gives. */
export const formNode = v.unknown();
export const formNodes = list(formNode);

/** A builder for an item of a list, or for some other object inside a block or a page. */
export function part(
  name: string,
  about: string,
  reader: v.GenericSchema,
  params: string[],
  options: Source['options'],
): Spec {
  return {
    name: `Parts/${name}`,
    about,
    sources: [{ reader, options }],
    factories: [{ name: 'make', about, params }],
  };
}
