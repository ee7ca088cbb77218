import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../../lib/values.ts';
import { fileInside, isJson, jsonFilesAt, listJsonFiles, pathOf } from '../files/folder.ts';
import { readPageFile } from '../files/read-page.ts';

/** What the preview was pointed at. Nothing is cached: each call looks at the disk. */
export interface Source {
  /** Each JSON file by its path in the address. Undefined for a single file, which is shown at `/`. */
  list: () => { path: string; file: string }[] | undefined;
  /** The file that an address shows. */
  jsonAt: (url: URL) => string | undefined;
  /** Any file at an address, for pictures. */
  fileAt: (url: URL) => string | undefined;
}

interface Root {
  path: string;
  isFolder: boolean;
  /** What its addresses begin with. */
  prefix: string;
}

/** Throws an error that names the path when there is nothing to show. */
export function openSource(paths: readonly string[]): Source {
  const names = paths.map((path) => basename(path));
  const roots = paths.map((path, index): Root => {
    const isFolder = isShownFolder(path, paths.length === 1);
    const name = basename(path);
    const unique = names.indexOf(name) === index ? name : `${index + 1}/${name}`;
    return { path, isFolder, prefix: paths.length === 1 ? '' : unique + (isFolder ? '/' : '') };
  });

  const fileAt = (url: URL): string | undefined => {
    const wanted = pathOf(url);
    const inside = ({ path, isFolder, prefix }: Root): string | undefined =>
      isFolder && wanted.startsWith(prefix) ? fileInside(path, wanted.slice(prefix.length)) : undefined;
    return roots.map(inside).find(Boolean);
  };
  const entriesOf = ({ path, isFolder, prefix }: Root): { path: string; file: string }[] =>
    isFolder
      ? listJsonFiles(path).map((name) => ({ path: prefix + name, file: join(path, name) }))
      : [{ path: prefix, file: path }];

  return {
    fileAt,
    list: () => (roots.length > 1 || roots[0]?.isFolder ? roots.flatMap(entriesOf) : undefined),
    jsonAt: (url) =>
      roots.find(({ isFolder, prefix }) => !isFolder && prefix === pathOf(url))?.path ??
      (isJson(url.pathname) ? fileAt(url) : undefined),
  };
}

/** A broken file among others is shown its error. Alone, it leaves nothing to show. */
function isShownFolder(path: string, isAlone: boolean): boolean {
  try {
    jsonFilesAt(path);
    const isFolder = statSync(path).isDirectory();
    if (!isFolder && isAlone) readPageFile(path);
    return isFolder;
  } catch (error) {
    throw new Error(`Cannot show ${path}\n${messageOf(error)}`, { cause: error });
  }
}
