import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { messageOf } from '../../src/lib/values.ts';
import type { Translate } from '../i18n/translate.ts';
import { fileInside, isJson, listJsonFiles, pathOf, urlOf } from './folder.ts';
import { pageOfBlocks, readViewedPage, type ViewedPage } from './read-page.ts';

/** What the viewer was pointed at. Nothing is cached: each call looks at the disk. */
export interface Source {
  isFolder: boolean;
  /** The file that an address shows. */
  jsonAt: (url: URL) => string | undefined;
  /** Any file at an address, for pictures. */
  fileAt: (url: URL) => string | undefined;
}

/** Throws an error that names the path when there is nothing to show. */
export function openSource(path: string): Source {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) throw new Error('There is no such file or folder.');
    if (!stats.isDirectory()) {
      readViewedPage(path);
      return {
        isFolder: false,
        jsonAt: ({ pathname }) => (pathname === '/' ? path : undefined),
        fileAt: () => undefined,
      };
    }
    if (listJsonFiles(path).length === 0) throw new Error('The folder holds no .json file.');
  } catch (error) {
    throw new Error(`Cannot show ${path}\n${messageOf(error)}`, { cause: error });
  }
  const fileAt = (url: URL): string | undefined => fileInside(path, pathOf(url));
  return { isFolder: true, fileAt, jsonAt: (url) => (isJson(url.pathname) ? fileAt(url) : undefined) };
}

/** The file's page, or a page that says what is wrong with the file. */
export function pageOfFile(t: Translate, file: string): ViewedPage {
  try {
    return readViewedPage(file);
  } catch (error) {
    const data = { variant: 'error', title: t('viewer.broken'), description: messageOf(error) };
    return pageOfBlocks(basename(file), [{ type: 'empty_state', key: 'broken', data }]);
  }
}

export function indexPage(folder: string): ViewedPage {
  const items = listJsonFiles(folder).map((path) => {
    const fault = faultOf(join(folder, path));
    return {
      label: path,
      href: urlOf(path),
      icon: fault ? 'alert-triangle' : 'file-text',
      description: fault,
    };
  });
  return pageOfBlocks(basename(folder), [
    { type: 'link_list', key: 'files', data: { items }, meta: { dense: true } },
  ]);
}

function faultOf(file: string): string | undefined {
  try {
    readViewedPage(file);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}
