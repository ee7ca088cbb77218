import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf, own } from '../../lib/values.ts';
import { UsageError, type Command } from '../command.ts';
import { pluginFiles, type Files } from './files.ts';
import { PLUGINS } from './plugin.ts';

export const init: Command = {
  summary: 'Write a new WordPress or Moodle plugin',
  usage: `lodger init wordpress <slug> [folder] [--typescript] [--example]
       lodger init moodle <component> [folder] [--typescript] [--example]

  --typescript  Add a Vite project with a custom block
  --example     Write the full example plugin in place of the one-page starter

The folder is named after the plugin unless you give one. It must be new or empty.`,

  run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        typescript: { type: 'boolean', default: false },
        example: { type: 'boolean', default: false },
      },
    });
    const [host = '', name, chosenFolder, ...more] = positionals;
    const describe = own(PLUGINS, host.toLowerCase());
    if (!describe)
      throw new UsageError(`Name the host first: wordpress or moodle${host && `, not "${host}"`}.`);
    if (name === undefined) throw new UsageError('Name the plugin.');
    if (more.length > 0) throw new UsageError(`"${more.join(' ')}" is more than init takes.`);

    const plugin = describe(name);
    const folder = chosenFolder || plugin.folder;
    writeNewFolder(folder, pluginFiles(plugin, values));

    console.log(`Wrote ${folder}.\n${plugin.install(folder)}`);
    if (values.typescript)
      console.log('To build its block, run `npm install` and `npm run build` in that folder.');
    return 0;
  },
};

/** Overwrites nothing, and leaves nothing behind if it fails. */
function writeNewFolder(folder: string, files: Files): void {
  const existing = statSync(folder, { throwIfNoEntry: false });
  if (existing && (!existing.isDirectory() || readdirSync(folder).length > 0)) {
    throw new Error(`${folder} exists and is not an empty folder. Nothing was written.`);
  }
  const created: string[] = [];
  try {
    for (const [path, content] of files) {
      const file = join(folder, path);
      created.push(...[mkdirSync(dirname(file), { recursive: true }) ?? []].flat());
      writeFileSync(file, content, { flag: 'wx' });
      created.push(file);
    }
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw new Error(`Could not write ${folder}: ${messageOf(error)}`, { cause: error });
  }
}
