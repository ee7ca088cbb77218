import { TEMPLATES } from '../../../src/check/frame-notes.ts';
import { blockList } from '../../../src/contract/block.ts';
import { envelope } from '../../../src/contract/page.ts';
import { flag, shape, text } from '../../../src/contract/schema.ts';
import { inside } from '../shapes.ts';
import type { Source, Spec } from '../spec.ts';

const REGIONS: Readonly<Record<string, string>> = {
  header: 'Blocks across the top.',
  content: 'The main blocks.',
  footer: 'Blocks across the bottom.',
  aside: 'Blocks beside the main ones.',
  metrics: 'Blocks in rows of up to four, above the main ones.',
};

const ABOUT: Readonly<Record<string, [about: string, meta?: Source['options']]>> = {
  stack: ['One column.'],
  sidebar: ['A main column, and an aside of 320 px.'],
  split: ['Two columns, three fifths and two fifths wide.'],
  dashboard: ['Metrics in rows, then two columns of titled cards.', { asideWidth: 'How wide the aside is.' }],
  wizard: [
    'One narrow column under a list of steps.',
    {
      steps: { about: 'Adds a step to the list.', method: 'step' },
      actions: 'Buttons under the content.',
    },
  ],
};

function regionsOf(names: string[]): Source {
  return {
    at: 'regions',
    reader: shape(Object.fromEntries(names.map((name) => [name, blockList]))),
    options: Object.fromEntries(names.map((name) => [name, REGIONS[name] ?? ''])),
  };
}

const CUSTOM = 'A template that the app registers.';

export const LAYOUTS: Spec[] = [
  ...Object.entries(TEMPLATES).map(([template, { regions = [], meta = {} }]): Spec => {
    const [about, options = {}] = ABOUT[template] ?? [''];
    return {
      name: `Layouts/${template.replace(/^./, (letter) => letter.toUpperCase())}`,
      about,
      uses: 'LayoutOptions',
      implements: 'AnyLayout',
      entry: `Layout::${template}`,
      factories: [{ name: 'make', about, params: [], fixed: { template } }],
      sources: [regionsOf(regions), { at: 'meta', reader: shape(meta), options }],
    };
  }),
  {
    name: 'Layouts/CustomLayout',
    about: CUSTOM,
    uses: 'OwnRegions',
    implements: 'AnyLayout',
    standsFor: [inside(envelope, 'layout')],
    entry: 'Layout::custom',
    factories: [{ name: 'make', about: CUSTOM, params: ['template'] }],
    sources: [
      { reader: shape({ template: text }), options: { template: 'The name that it is registered under.' } },
    ],
  },
  {
    name: 'Builders/LayoutOptions',
    about: 'The options of every built-in layout.',
    isTrait: true,
    sources: [
      regionsOf(['header', 'content', 'footer']),
      {
        at: 'meta',
        reader: shape({ fullBleed: flag }),
        options: { fullBleed: 'Takes the blocks to the edges of the page.' },
      },
    ],
  },
];
