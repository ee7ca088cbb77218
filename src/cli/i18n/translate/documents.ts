import { existsSync } from 'node:fs';
import {
  deserializeDocument,
  DocumentError,
  serializeDocument,
  type DocumentOptions,
} from '../../../content/serialize/index.ts';
import { readJson } from '../../files/read-json.ts';
import { toJson, writeFiles } from '../../files/write.ts';
import { inFile } from '../fault.ts';
import type { Run } from './catalogue.ts';
import { BadAnswer } from './protect.ts';
import { withRetries } from './retry.ts';

const FIELD = /^(<div data-field="([^"]*)">)(.*)(<\/div>)$/s;

/** Writes `lesson.de.json` beside `lesson.json`, unless it is there. False if a field could not be translated. */
export async function translateDocument(
  file: string,
  to: string,
  options: DocumentOptions,
  { engine, from, retries }: Run,
): Promise<boolean> {
  const target = file.replace(/(?:\.json)?$/i, `.${to}.json`);
  if (existsSync(target)) {
    console.log(`${target} is there already, and stays. Remove it to translate it again.`);
    return true;
  }
  const document = inFile(file, () => readJson(file));
  const lines = serializeDocument(document, options).split('\n');

  // A field at a time, so that one bad answer is asked for again alone.
  for (const [index, line] of lines.entries()) {
    const [, open, path, text, close] = FIELD.exec(line) ?? [];
    if (!text) continue;
    console.error(`${target}: ${index + 1} of ${lines.length}`);
    try {
      lines[index] = await withRetries(retries, async () => {
        const answer = `${open}${(await engine({ text, from, to, context: `The field ${path} of a document` })).trim()}${close}`;
        assertFits(lines.with(index, answer).join('\n'), document, options);
        return answer;
      });
    } catch (error) {
      if (!(error instanceof BadAnswer)) throw error;
      console.error(`${target} was not written. ${error.message}`);
      return false;
    }
  }
  writeFiles([[target, toJson(deserializeDocument(lines.join('\n'), document, options))]]);
  console.log(`Wrote ${target}, machine-made.`);
  return true;
}

function assertFits(html: string, document: unknown, options: DocumentOptions): void {
  try {
    deserializeDocument(html, document, options);
  } catch (error) {
    throw error instanceof DocumentError ? new BadAnswer(error.message) : error;
  }
}
