import type { Translator } from '../i18n/shell/translator.ts';

/** A row of a value that has several, such as one of its files. */
export interface ValuePart {
  /** As the server knows it: the `2` of `docs.2`. */
  key: string;
  name: string;
  /** It would reach the server under another key, if the form went as multipart. */
  breaksInMultipart?: boolean;
}

export interface WithParts {
  /** Lodger's control for such a type draws its `partErrors`. */
  partsOf?: (value: unknown, translator: Translator) => ValuePart[];
}

export interface PartError {
  /** For the element that shows it. */
  id: string;
  key: string;
  text: string;
}
