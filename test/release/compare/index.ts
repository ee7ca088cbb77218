import { readFileSync } from 'node:fs';
import { compareCommands, compareFields, compareNames, compareStorageKeys } from './lists.ts';
import { comparePhp } from './php.ts';
import { compareTypes } from './types.ts';

/** By report: what a user of the first copy has lost in the second. */
export const COMPARERS = {
  'commands.txt': compareCommands,
  'contract.txt': compareFields,
  'names.txt': compareNames,
  'php.txt': comparePhp,
  'props.txt': compareFields,
  'script.txt': compareNames,
  'storage.txt': compareStorageKeys,
  'stored.txt': compareFields,
  'types.txt': (released, current) => compareTypes(released, current)[0],
};

export const releasedReport = (name) => readFileSync(`api/release/${name}`, 'utf8');
