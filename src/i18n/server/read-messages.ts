import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { decodeText } from '../../lib/decode-text.ts';
import { messageOf } from '../../lib/values.ts';
import type { Catalogue, Messages } from '../core/catalogues.ts';

export const CATALOGUE_NAME = /^([a-z]{2,3}(?:[-_][a-z\d]+)*)\.json$/i;

/** The `<locale>.json` files in a folder, as `messages` for `createI18n`. Each is read at its first use. */
export async function readMessages(folder: string): Promise<Messages> {
  async function read(name: string): Promise<Catalogue> {
    try {
      return JSON.parse(decodeText(await readFile(join(folder, name)))) as Catalogue;
    } catch (error) {
      throw new Error(`${join(folder, name)}: ${messageOf(error)}`, { cause: error });
    }
  }
  const names = (await readdir(folder)).sort().flatMap((name) => (CATALOGUE_NAME.test(name) ? name : []));
  return Object.fromEntries(names.map((name) => [name.slice(0, -'.json'.length), () => read(name)]));
}
