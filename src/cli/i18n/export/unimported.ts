import { existsSync, readFileSync } from 'node:fs';
import { inFile, LineError, quoted } from '../fault.ts';
import { joinContext, type GettextEntry } from '../formats/entry.ts';
import { readPo } from '../formats/po.ts';
import { CHECKSUM, checksumOf } from './gettext.ts';

/** Throws if writing `entries` over a PO file would lose a translator's work in it. */
export function refuseToLose(file: string, entries: readonly GettextEntry[]): void {
  if (!existsSync(file)) return;
  inFile(file, () => {
    const { headers, entries: present } = readPo(readFileSync(file));
    if (headers[CHECKSUM.toLowerCase()] === checksumOf(present)) return;
    const written = new Map(entries.map((entry) => [joinContext(entry), entry.forms.join('\0')]));
    const lost = present.find(
      (entry) => entry.forms.some(Boolean) && written.get(joinContext(entry)) !== entry.forms.join('\0'),
    );
    if (!lost) return;
    const remedy = 'Run `lodger i18n import` on this file first, or add --force to replace it.';
    throw new LineError(
      lost.line ?? 1,
      `Exporting would lose this translation of ${quoted(lost.singular)}. ${remedy}`,
    );
  });
}
