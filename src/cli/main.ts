#!/usr/bin/env node
import { messageOf, own } from '../lib/values.ts';
import { check } from './check/command.ts';
import { readManifest, UsageError, type Command } from './command.ts';
import { init } from './init/command.ts';
import { make } from './make/command.ts';
import { preview } from './preview/command.ts';

const i18n: Command = {
  summary: 'Extract, export, import, check and translate messages',
  usage: '',
  // On demand, because it brings a parser.
  run: async (args) => dispatch('lodger i18n', (await import('./i18n/commands.ts')).commands, args),
};

async function dispatch(
  program: string,
  commands: Readonly<Record<string, Command>>,
  [name = '--help', ...args]: string[],
): Promise<number> {
  const command = own(commands, name);
  const list = Object.entries(commands).map(([word, { summary }]) => `  ${word.padEnd(11)}${summary}`);
  const usage = `Usage: ${command?.usage || `${program} <command>\n\n${list.join('\n')}\n\nAdd --help to a command for its options.`}`;
  // A group of commands answers for itself.
  const asksForHelp =
    command !== i18n &&
    (name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h'));
  if (name === '--version' || asksForHelp) {
    console.log(asksForHelp ? usage : readManifest().version);
    return 0;
  }
  try {
    if (!command) throw new UsageError(`There is no command "${name}".`);
    return await command.run(args);
  } catch (error) {
    const isUsage =
      error instanceof UsageError || (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
    console.error(messageOf(error) + (isUsage ? `\n\n${usage}` : ''));
    return isUsage ? 2 : 1;
  }
}

process.exitCode = await dispatch('lodger', { init, make, check, preview, i18n }, process.argv.slice(2));
