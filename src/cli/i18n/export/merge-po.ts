import { existsSync, readFileSync } from 'node:fs';
import { inFile, LineError, quoted } from '../fault.ts';
import { isAsExported, joinContext, type GettextEntry } from '../formats/entry.ts';
import { readPo, writePo } from '../formats/po.ts';
import { MACHINE_COMMENT } from './gettext.ts';

const TRANSLATORS_HEADERS = ['PO-Revision-Date', 'Last-Translator', 'Language-Team'];

/** A PO file that keeps the comments, drafts and name of whoever has worked in it. Throws if it would lose a translation. */
export function mergePo(
  file: string,
  headers: Record<string, string>,
  entries: readonly GettextEntry[],
  isForced: boolean,
): string {
  if (isForced || !existsSync(file)) return writePo(headers, entries);
  return inFile(file, () => {
    const before = readPo(readFileSync(file));
    const present = new Map(before.entries.map((entry) => [joinContext(entry), entry]));
    const merged = new Map(
      entries.map((entry) => {
        const old = present.get(joinContext(entry));
        const notes =
          old?.comments?.filter((comment) => /^#(?: |$)/.test(comment) && comment !== MACHINE_COMMENT) ?? [];
        const draft = old?.isFuzzy && !entry.forms.some(Boolean) && { forms: old.forms, isFuzzy: true };
        return [joinContext(entry), { ...entry, ...draft, comments: [...notes, ...(entry.comments ?? [])] }];
      }),
    );

    const lost = before.entries.find(
      (entry) =>
        entry.forms.some(Boolean) &&
        !isAsExported(entry) &&
        merged.get(joinContext(entry))?.forms.join('\0') !== entry.forms.join('\0'),
    );
    if (lost) {
      const first = lost.isFuzzy
        ? 'Finish or remove this draft'
        : 'Run `lodger i18n import` on this file first';
      throw new LineError(
        lost.line ?? 1,
        `Exporting would lose this translation of ${quoted(lost.singular)}. ${first}, or add --force to replace it.`,
      );
    }
    const theirs = TRANSLATORS_HEADERS.map(
      (name) => [name, before.headers[name.toLowerCase()] ?? ''] as const,
    );
    return writePo({ ...headers, ...Object.fromEntries(theirs) }, [...merged.values()]);
  });
}
