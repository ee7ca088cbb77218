import { escapeText } from './parse.ts';

/** What fills a message: by name, or a list for `{0}` and `%1$s`. */
export type Values = Readonly<Record<string, unknown>> | readonly unknown[];

/** What translators and tools are told of a message. */
export interface Notes {
  /** Identifies the message in place of its text, so that its translations outlast an edit. */
  id?: string;
  /** Tells apart two uses of the same text. */
  context?: string;
  maxChars?: number;
}

/** A message that is translated where it is shown. A contract takes one wherever it takes a label. */
export interface Message {
  key: string;
  source?: string;
  params?: Values;
  /** Its namespace. */
  domain?: string;
}

/** The key of a message in every catalogue. The separator is gettext's. */
export function messageId(source: string, { id, context }: Notes = {}): string {
  return id ?? (context ? `${context}\u0004${source}` : source);
}

/** Marks text for translation where it is defined. `t` translates it, and `source` is the text as written. */
export function msg(source: string, values?: Values, notes?: Notes): Message & { source: string } {
  return { key: messageId(source, notes), source, params: values };
}

/** Marks a dictionary of source texts for extraction, and keeps their exact types. */
export function defineMessages<const Texts extends object>(texts: Texts): Texts {
  return texts;
}

/** Makes `words` part of the sentence round it, and no variable: each sentence that results is translated whole. */
export function derive(words: string | number): string {
  // Boxed, so that a tagged template can tell it from a value.
  return Object(String(words)) as string;
}

/** The message that a template stands for. Its values are `{0}`, `{1}` and so on. */
export function fromTemplate(
  texts: readonly string[],
  values: readonly unknown[],
): Message & { source: string } {
  const params: unknown[] = [];
  let source = '';
  let text = texts[0] ?? '';
  values.forEach((value, index) => {
    if (value instanceof String) text += value.toString();
    else {
      source += `${escapeText(text)}{${params.push(value) - 1}}`;
      text = '';
    }
    text += texts[index + 1] ?? '';
  });
  return msg(source + escapeText(text), params);
}
