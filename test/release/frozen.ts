import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The path of a program that was written against the release, or of a value that it wrote. */
export const frozen = (name) => join(import.meta.dirname, '0.1.0', name);

export const frozenJson = (name) => JSON.parse(readFileSync(frozen(name), 'utf8'));
