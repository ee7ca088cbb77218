import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { unescape } from 'node:querystring';

/** The JSON files in a folder and below it, as `/`-separated paths from the folder. */
export function listJsonFiles(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => isShown(name))
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
    .flatMap((entry) => {
      const path = folder + entry.name;
      if (entry.isDirectory()) return listJsonFiles(root, `${path}/`);
      return isJson(path) && fileInside(root, path) ? [path] : [];
    });
}

export function isJson(path: string): boolean {
  return /\.json$/i.test(path);
}

/** The file at `path`, unless it is missing or hidden, or `..` or a symbolic link leads out of the folder. */
export function fileInside(root: string, path: string): string | undefined {
  if (!path.split(/[\\/]/).every(isShown)) return undefined;
  try {
    const file = join(root, path);
    const isInside = realpathSync(file).startsWith(join(realpathSync(root), sep));
    return isInside && statSync(file).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

export function urlOf(path: string): string {
  return `/${path.split('/').map(encodeURIComponent).join('/')}`;
}

export function pathOf({ pathname }: URL): string {
  // Unlike decodeURIComponent, this leaves a stray `%` as it is.
  return unescape(pathname.slice(1));
}

function isShown(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** The file itself, or the JSON files in the folder. Throws when there is none. */
export function jsonFilesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error('There is no such file or folder.');
  const files = stats.isDirectory() ? listJsonFiles(path).map((name) => join(path, name)) : [path];
  if (files.length === 0) throw new Error('The folder holds no .json file.');
  return files;
}
