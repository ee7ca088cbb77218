import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Command {
  summary: string;
  usage: string;
  /** Gives the exit status. */
  run: (args: string[]) => number | Promise<number>;
}

/** The command line is wrong, so the usage follows the message. */
export class UsageError extends Error {}

export const PACKAGE_ROOT = folderWithManifest(dirname(fileURLToPath(import.meta.url)));

interface Manifest extends Record<string, unknown> {
  version: string;
  peerDependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

export function readManifest(): Manifest {
  return JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;
}

function folderWithManifest(folder: string): string {
  const isRoot = existsSync(join(folder, 'package.json')) || folder === dirname(folder);
  return isRoot ? folder : folderWithManifest(dirname(folder));
}
