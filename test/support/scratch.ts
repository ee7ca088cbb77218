import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { writeFolder } from './folder.ts';

/** A folder that lasts as long as the running test. */
export function scratch(files) {
  const root = writeFolder(files);
  onTestFinished(() => rmSync(root, { recursive: true }));
  return root;
}
