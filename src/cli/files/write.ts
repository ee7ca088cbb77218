import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../lib/values.ts';

/** Writes every file beside its place first, so that a full disk or a refusal leaves all of them as they were. */
export function writeFiles(files: Iterable<readonly [path: string, text: string]>): void {
  const changed = [...files]
    .map(([path, text]) => ({ path: existsSync(path) ? realpathSync(path) : path, text }))
    .filter(({ path, text }) => !isAsWritten(path, text))
    .map((file) => ({ ...file, draft: `${file.path}.${process.pid}.tmp` }));
  try {
    for (const { path, draft, text } of changed) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(draft, text);
    }
    for (const { path, draft } of changed) renameSync(draft, path);
  } catch (error) {
    for (const { draft } of changed) if (existsSync(draft)) rmSync(draft);
    throw new Error(`Could not write: ${messageOf(error)}`, { cause: error });
  }
}

export function isAsWritten(path: string, text: string): boolean {
  return (
    existsSync(path) && readFileSync(path, 'utf8').replaceAll('\r\n', '\n') === text.replaceAll('\r\n', '\n')
  );
}

export function toJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
