#!/usr/bin/env node
import { messageOf, own } from '../lib/values.ts';
import { check } from './check/command.ts';
import { readManifest, UsageError, type Command } from './command.ts';
import { init } from './init/command.ts';
import { preview } from './preview/command.ts';

const COMMANDS: Readonly<Record<string, Command>> = { init, check, preview };

const USAGE = `lodger <command>

${Object.entries(COMMANDS)
  .map(([name, { summary }]) => `  ${name.padEnd(9)}${summary}`)
  .join('\n')}

Add --help to a command for its options.`;

async function main([name = '--help', ...args]: string[]): Promise<number> {
  const command = own(COMMANDS, name);
  const usage = `Usage: ${command?.usage ?? USAGE}`;
  const asksForHelp = name === 'help' || [name, ...args].some((word) => word === '--help' || word === '-h');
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

process.exitCode = await main(process.argv.slice(2));
