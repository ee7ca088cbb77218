import { basename, dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { toLocaleTag } from '../../i18n/core/locale.ts';
import { CATALOGUE_NAME } from '../../i18n/server/read-messages.ts';
import { messageOf } from '../../lib/values.ts';
import { writeFiles } from '../files/write.ts';
import { extract } from '../i18n/extract/extract.ts';
import { createParser, SOURCE_FILE } from '../i18n/extract/module.ts';
import { readSettings } from '../i18n/project/settings.ts';
import { readTree } from '../i18n/project/tree.ts';
import { CATALOGUE_EVENT, rewrite } from './rewrite.ts';

/** Keeps the source catalogue up to date while you work, shows edited catalogues at once, and gives `t` variables. */
export function lodgerI18n(): Plugin {
  let root = '.';
  let isServing = false;
  let isWatching = false;

  /** Code that is half written must not stop the server, so a fault is only printed. */
  function extractAll(warn: (message: string) => void): void {
    try {
      writeFiles(extract(readSettings(root)).files);
    } catch (error) {
      warn(messageOf(error));
    }
  }

  return {
    name: 'lodger:i18n',
    enforce: 'pre',
    configResolved(config) {
      ({ root } = config);
      isServing = config.command === 'serve';
      isWatching = isServing || Boolean(config.build.watch);
    },
    buildStart() {
      if (isWatching) extractAll((message) => this.warn(message));
    },
    transform: {
      filter: { id: { include: SOURCE_FILE, exclude: /\/node_modules\/|^\0/ }, code: /\bt\b|createI18n/ },
      handler(text, id) {
        const code = rewrite(createParser()(id, text), isServing);
        return code && { code: code.toString(), map: code.generateMap({ hires: 'boundary' }) };
      },
    },
    hotUpdate({ file }) {
      const { name, hot, logger } = this.environment;
      if (name !== 'client') return undefined;
      if (SOURCE_FILE.test(file)) extractAll((message) => logger.warn(message));

      const locale = toLocaleTag(CATALOGUE_NAME.exec(basename(file))?.[1]);
      if (!locale || resolve(dirname(file)) !== resolve(readSettings(root).catalogues)) return undefined;
      try {
        hot.send(CATALOGUE_EVENT, { locale, catalogue: readTree(file) });
      } catch (error) {
        logger.warn(messageOf(error));
      }
      // No module is replaced, so the page keeps its state.
      return [];
    },
  };
}
