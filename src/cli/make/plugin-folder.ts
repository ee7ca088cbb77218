import { existsSync, readFileSync } from 'node:fs';
import { messageOf } from '../../lib/values.ts';

/** What `make` is to do in the plugin. Paths are from its folder. */
export interface Plan {
  /** The file that creates `$app`, and the statement that loads the resource there. */
  main: string;
  statement: string;
  /** Files that must not exist yet. */
  created: Record<string, string>;
  /** Files that are added to, or begun if absent. */
  extended: Record<string, string>;
  /** What is left for the author. */
  next: string;
}

const LOADER = 'lodger/php/load.php';

/** The plugin in the working folder, as its copy of the kit tells. */
export function findPlugin(): { host: 'WordPress' | 'Moodle'; namespace: string } {
  const host = (['WordPress', 'Moodle'] as const).find((name) => existsSync(`lodger/php/${name}/App.php`));
  const namespace = host && reading(LOADER, (php) => /^namespace (\S+)\\Lodger;/m.exec(php)?.[1]);
  if (!host || !namespace)
    throw new Error(`This is not the folder of a plugin from \`lodger init\`, which has ${LOADER}.`);
  if (!existsSync('lodger/php/Resource.php'))
    throw new Error(
      "This plugin's kit has no resources yet. Run `lodger init` with the same name in an empty folder, " +
        "and replace the plugin's lodger/ with the new one.",
    );
  return { host, namespace };
}

/** Works on a file's text, or on `fallback` if there is no such file. An error names the file. */
export function reading<Result>(path: string, read: (text: string) => Result, fallback?: string): Result {
  try {
    if (fallback !== undefined && !existsSync(path)) return read(fallback);
    const bytes = readFileSync(path);
    const text = bytes.toString();
    // Written back, any other encoding would lose its letters.
    if (!bytes.equals(Buffer.from(text)) || text.includes('\0')) throw new Error('Save it as UTF-8 first.');
    return read(text);
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)} Nothing was written.`, { cause: error });
  }
}
