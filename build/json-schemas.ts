import type { GenericSchema } from 'valibot';
import type { Plugin } from 'vite';
import { blockReaders } from '../src/blocks/readers.ts';
import { action } from '../src/contract/action.ts';
import { descriptor, lenientBlock } from '../src/contract/block.ts';
import { condition } from '../src/contract/condition.ts';
import { label } from '../src/contract/label.ts';
import { envelope, requiredParts } from '../src/contract/page.ts';
import { boolean, number, text } from '../src/contract/schema.ts';
import { createConverter, type JsonSchema } from './to-json-schema.ts';

type Describe = (convert: (schema: GenericSchema) => JsonSchema) => JsonSchema;

/** Writes `schemas/*.json` from the readers: the contract, a block, and each built-in block's data. */
export function jsonSchemas(): Plugin {
  const roots: [name: string, title: string, describe: Describe][] = [
    [
      'page-contract',
      'A Lodger page contract',
      (convert) => ({ allOf: [convert(envelope), convert(requiredParts)] }),
    ],
    ['block', 'A Lodger block', (convert) => convert(lenientBlock)],
    ...Object.entries(blockReaders).map(([type, reader]): [string, string, Describe] => [
      type,
      `The data of a Lodger ${type} block`,
      (convert) => convert(reader),
    ]),
  ];
  return {
    name: 'lodger:json-schemas',
    generateBundle() {
      for (const [name, title, describe] of roots) {
        const source = `${JSON.stringify(documentOf(title, describe))}\n`;
        this.emitFile({ type: 'asset', fileName: `schemas/${name}.json`, source });
      }
    },
  };
}

function documentOf(title: string, describe: Describe): JsonSchema {
  const common = Object.entries({ action, boolean, condition, label, number, text, ...blockReaders });
  const { convert, definitions } = createConverter(
    new Map<GenericSchema, { name: string; define?: () => JsonSchema }>([
      ...common.map(([name, schema]) => [schema, { name }] as const),
      [lenientBlock, { name: 'block', define: defineBlock }],
    ]),
  );

  /** The descriptor, with `data` described by its `type`. */
  function defineBlock(): JsonSchema {
    const byType = Object.entries(blockReaders).map(([type, reader]) => ({
      if: { type: 'object', properties: { type: { const: type } }, required: ['type'] },
      // oxlint-disable-next-line unicorn/no-thenable -- JSON Schema's keyword
      then: { properties: { data: { anyOf: [convert(reader), { type: 'null' }] } } },
    }));
    const types = { properties: { type: { examples: Object.keys(blockReaders) } } };
    return { allOf: [convert(descriptor), types, ...byType] };
  }

  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title,
    ...describe(convert),
    $defs: definitions,
  };
}
