import type { Command } from '../command.ts';
import { checkCommand } from './check/command.ts';
import { exportCommand } from './export/command.ts';
import { extractCommand } from './extract/command.ts';
import { importCommand } from './import/command.ts';
import { translateCommand } from './translate/command.ts';

export const commands: Readonly<Record<string, Command>> = {
  extract: extractCommand,
  export: exportCommand,
  import: importCommand,
  check: checkCommand,
  translate: translateCommand,
};
