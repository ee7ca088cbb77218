import { hashOf } from '../../../i18n/hosts/moodle-id.ts';

/** A translation, as a gettext file holds it. */
export interface GettextEntry {
  context?: string;
  singular: string;
  plural?: string;
  forms: string[];
  isFuzzy?: boolean;
  line?: number;
  /** Whole lines, with their `#`. */
  comments?: string[];
}

export interface GettextFile {
  /** By lower-case name. */
  headers: Record<string, string>;
  entries: GettextEntry[];
}

function readHeaders(text: string): GettextFile['headers'] {
  return Object.fromEntries(
    Array.from(text.matchAll(/^([\w-]+):(.*)$/gm), ([, name = '', value = '']) => [
      name.toLowerCase(),
      value.trim(),
    ]),
  );
}

/** The entry with no text is the file's header. */
export function withHeaders(all: readonly GettextEntry[]): GettextFile {
  const isHeader = ({ singular, context }: GettextEntry): boolean => singular === '' && context === undefined;
  return {
    headers: readHeaders(all.find(isHeader)?.forms[0] ?? ''),
    entries: all.filter((entry) => !isHeader(entry)),
  };
}

/** MO and JED join the context to the text. */
export function splitContext(id: string): Pick<GettextEntry, 'context' | 'singular'> {
  const at = id.indexOf('\u0004');
  return { context: at < 0 ? undefined : id.slice(0, at), singular: id.slice(at + 1) };
}

export function joinContext({ context, singular }: Pick<GettextEntry, 'context' | 'singular'>): string {
  return context === undefined ? singular : `${context}\u0004${singular}`;
}

/** The comment by which an entry that nobody has worked on since its export is known. */
export function exportMark({ forms }: Pick<GettextEntry, 'forms'>): string {
  return `#. exported: ${hashOf(JSON.stringify(forms))}`;
}

export function isAsExported(entry: GettextEntry): boolean {
  return entry.comments?.includes(exportMark(entry)) ?? false;
}
