import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import * as v from 'valibot';
import { toLocaleTag } from '../../../i18n/core/locale.ts';
import { isDictionary } from '../../../lib/values.ts';
import { UsageError } from '../../command.ts';
import { readJson } from '../../files/read-json.ts';
import { inFile } from '../fault.ts';

const FILE = 'lodger.i18n.json';

const schema = v.strictObject({
  sourceLocale: v.optional(v.string(), 'en'),
  locales: v.optional(v.array(v.string()), []),
  catalogues: v.optional(v.string(), 'locales'),
  sources: v.optional(v.array(v.string()), ['src']),
  domain: v.optional(v.string()),
});

export interface Settings extends Required<v.InferOutput<typeof schema>> {
  /** The folder that the paths start from. */
  root: string;
}

export function readSettings(root = '.', overrides: { catalogues?: string; domain?: string } = {}): Settings {
  const file = join(root, FILE);
  const result = v.safeParse(schema, existsSync(file) ? inFile(file, () => readJson(file)) : {});
  if (!result.success) {
    const [issue] = result.issues;
    throw new Error(
      `${file}: ${v.getDotPath(issue) ?? ''}: ${issue.message}. The keys are ${Object.keys(schema.entries).join(', ')}.`,
    );
  }
  const { sourceLocale, locales, catalogues, sources, domain } = result.output;
  return {
    root,
    sourceLocale: tagOf(sourceLocale),
    locales: locales.map(tagOf),
    catalogues: overrides.catalogues ?? join(root, catalogues),
    sources: sources.map((path) => join(root, path)),
    domain: overrides.domain ?? domain ?? nameOf(root),
  };
}

export function tagOf(code: string): string {
  const tag = /^[a-z]{2,3}(?:[-_]|$)/i.test(code) && toLocaleTag(code);
  if (!tag) throw new UsageError(`"${code}" is no locale. Write it as de or pt-BR.`);
  return tag;
}

function nameOf(root: string): string {
  const file = join(root, 'package.json');
  const manifest = existsSync(file) ? inFile(file, () => readJson(file)) : undefined;
  return basename(
    isDictionary(manifest) && typeof manifest.name === 'string' ? manifest.name : resolve(root),
  );
}
