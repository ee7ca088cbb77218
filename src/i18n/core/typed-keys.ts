import type { Message, Notes, Values } from './message.ts';

/** Every message of a dictionary, as `[key, text]`. */
type Entries<Texts, Prefix extends string = ''> = {
  [Key in keyof Texts & string]: Texts[Key] extends string
    ? [`${Prefix}${Key}`, Texts[Key]]
    : Entries<Texts[Key], `${Prefix}${Key}.`>;
}[keyof Texts & string];

export type KeyOf<Texts> = string extends keyof Texts
  ? string
  : Entries<Texts> extends [infer Key extends string, unknown]
    ? Key
    : never;

type TextAt<Texts, Key> =
  Extract<Entries<Texts>, [Key, unknown]> extends [unknown, infer Text] ? Text : never;

type Trim<Text> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text;
type Before<Text, Mark extends string> = Text extends `${infer Start}${Mark}${string}` ? Start : Text;
type AsName<Text> = Text extends '' | `${string}${' ' | "'" | '<' | '>' | '{' | '$'}${string}` ? never : Text;

/** Braces open variables and branches by turns, so each one flips which of the two the next will be. */
type AfterClosing<Text, IsInVariable> = Text extends `${string}}${infer Rest}`
  ? AfterClosing<Rest, IsInVariable extends true ? false : true>
  : IsInVariable;

type Variables<Text, IsInVariable = false, Found = never> = Text extends `${infer Start}{${infer Rest}`
  ? AfterClosing<Start, IsInVariable> extends true
    ? Variables<Rest, false, Found>
    : Variables<Rest, true, Found | AsName<Trim<Before<Before<Rest, '}'>, ','>>>>
  : Found;

type Tags<Text, Found = never> = Text extends `${string}<${infer Name}>${infer Rest}`
  ? Tags<Rest, Found | (Name extends `/${string}` ? never : AsName<Trim<Before<Name, '/'>>>)>
  : Found;

type NamesIn<Text> = (Variables<Text> | Tags<Text>) & string;

/** What may follow a key: its values, which are required where its text names any. */
type Following<Text, Value> = [NamesIn<Text>] extends [never]
  ? [values?: Readonly<Record<string, Value>> | readonly Value[], notes?: Notes]
  : [values: Readonly<Record<NamesIn<Text>, Value> & Record<string, Value>>, notes?: Notes];

/** What shows as text. A function stands for a tag. */
export type PlainValue = string | number | boolean | Date | null | undefined | ((text: string) => string);

/** With a dictionary type, a wrong key or a missing variable does not compile. */
export type TranslateAs<Texts, Value, Result> = (string extends keyof Texts
  ? (
      key: string | readonly string[],
      values?: Readonly<Record<string, Value>> | readonly Value[],
      notes?: Notes,
    ) => Result
  : <Key extends KeyOf<Texts>>(
      key: Key | readonly Key[],
      ...rest: Following<TextAt<Texts, Key>, Value>
    ) => Result) &
  ((template: TemplateStringsArray, ...values: Value[]) => Result) &
  ((message: Message, values?: Values) => Result);

export type AnyTexts = Record<string, string>;

/** The part of a dictionary below a prefix. */
export type Below<Texts, Prefix> = Prefix extends string
  ? string extends keyof Texts
    ? Texts
    : {
        [
          Entry in Entries<Texts> & [string, unknown] as Entry[0] extends `${Prefix}.${infer Rest}`
            ? Rest
            : never
        ]: Entry[1];
      }
  : Texts;
