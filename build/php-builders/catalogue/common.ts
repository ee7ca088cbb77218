import * as v from 'valibot';
import { blockReaders } from '../../../src/blocks/readers.ts';
import { emptyDefinition } from '../../../src/blocks/shared/empty-reader.ts';
import { OWN_HINTS } from '../../../src/check/block-remarks.ts';
import { blockHints, descriptor } from '../../../src/contract/block.ts';
import { condition, OPERATORS } from '../../../src/contract/condition.ts';
import { shape, text } from '../../../src/contract/schema.ts';
import { FIXED, oneOf, part, without, type Option, type Source, type Spec } from '../spec.ts';

export const POLL: Option = { about: 'Fetches it again every so many milliseconds.', omit: ['endpoint'] };

/** The builder of a built-in block, with the options of its `data` and of its own `meta`. */
export function block(
  type: string,
  about: string,
  options: Source['options'],
  { meta = {}, more = [] }: { meta?: Source['options']; more?: Source[] } = {},
): Spec {
  const method = type.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return {
    name: `Blocks/${method.replace(/^./, (letter) => letter.toUpperCase())}`,
    about,
    uses: 'BlockOptions',
    entry: `Block::${method}`,
    factories: [{ name: 'make', about, params: ['key'], fixed: { type } }],
    sources: [
      { at: 'data', reader: blockReaders[type] ?? v.never(), options },
      { at: 'meta', reader: shape(OWN_HINTS[type] ?? {}), options: meta },
      ...more,
    ],
  };
}

const CUSTOM = 'A block that the app registers.';

export const COMMON: Spec[] = [
  {
    name: 'Builders/BlockOptions',
    about: 'The options of every block.',
    isTrait: true,
    uses: 'BlockData',
    sources: [
      {
        reader: descriptor,
        options: {
          type: FIXED,
          key: 'Names the block on its page.',
          data: without('BlockData has it'),
          meta: without('BlockData has it'),
          title: 'A heading above the block.',
          subtitle: 'A line under the heading.',
          variant: without('No built-in block reads it'),
          remember: without('No built-in block reads it'),
          deferred: without('Nothing reads it'),
          actions: 'Buttons beside the heading.',
          poll: POLL,
        },
      },
      {
        at: 'meta',
        reader: blockHints,
        options: {
          fullBleed: 'Takes the block to the edges of the page.',
          loading: 'Shows a placeholder in place of the block.',
          lazyProp: 'Takes the data from this prop, with a placeholder until it comes.',
          whenVisible: 'Fetches the lazy prop only when the block comes into sight.',
          buffer: 'How near to the viewport, in px, counts as in sight.',
          partialReloadKey:
            'The prop that a reload of the block asks for, in place of the one named like its key.',
          rowKey: 'The field that tells rows apart, in place of `id`.',
        },
      },
    ],
  },
  {
    name: 'Blocks/CustomBlock',
    about: CUSTOM,
    uses: 'BlockOptions',
    entry: 'Block::custom',
    standsFor: [],
    factories: [{ name: 'make', about: CUSTOM, params: ['type', 'key', 'data?'] }],
    sources: [
      {
        reader: shape({ type: text, variant: text, remember: v.boolean() }),
        options: {
          type: 'The name that it is registered under.',

          variant: 'Passed to the component as `block.variant`.',
          remember: 'Passed to the component as `block.remember`.',
        },
      },
    ],
  },
  part('Condition', 'A test of a field in a row or a form.', condition, ['field', 'operator?', 'value?'], {
    field: 'The field that is tested.',
    operator: { about: 'How it is tested. The default is `equals`.', reader: oneOf(Object.keys(OPERATORS)) },
    value: 'What it is compared with.',
  }),
  part('NoRows', 'What a table or a grid shows when it has no rows.', emptyDefinition, ['title?'], {
    icon: 'An icon above the title.',
    title: 'The heading.',
    description: 'A line under the heading.',
    cta: 'An action, as a button.',
  }),
];
