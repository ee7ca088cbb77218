import * as v from 'valibot';
import { envelope, type Page } from '../contract/page.ts';
import type { ContractFault } from '../contract/read.ts';
import { shape, word } from '../contract/schema.ts';
import { own } from '../lib/values.ts';
import { wizardMeta } from '../page/layouts/reader.ts';
import { readerNotes } from './reader-notes.ts';
import { NOTHING_REGISTERED, type IsRegistered } from './registered.ts';
import type { Remark } from './remarks.ts';
import { closest, didYouMean, unregistered } from './suggest.ts';
import { entriesOf } from './walk.ts';

const anything = v.unknown();

// Named again here, since the shells and layouts themselves need React.
export const SHELLS = ['product', 'basic', 'immersive', 'auth'];
export const TEMPLATES: Readonly<Record<string, { regions?: string[]; meta?: v.ObjectEntries }>> = {
  stack: {},
  sidebar: { regions: ['aside'] },
  split: { regions: ['aside'] },
  dashboard: {
    regions: ['aside', 'metrics'],
    meta: { asideWidth: v.optional(word(['narrow', 'default', 'wide'])) },
  },
  wizard: { meta: entriesOf(wizardMeta) },
};

/** Every template draws these where their names say. */
const COMMON_REGIONS = ['header', 'content', 'main', 'footer'];

/** The side panels read their settings from the contract themselves. */
const wholeContract = shape({ ...entriesOf(envelope), inspector: anything, editablePanel: anything });

/** What is passed over in a contract, outside its blocks' `data` and `meta`. */
export function contractRemarks(
  contract: unknown,
  { layout }: Page,
  isRegistered = NOTHING_REGISTERED,
): Remark[] {
  const template = isRegistered('template', layout.template) ? undefined : own(TEMPLATES, layout.template);
  return [
    ...readerNotes(wholeContract, contract, isRegistered),
    ...(template
      ? readerNotes(shape({ fullBleed: anything, ...template.meta }), layout.meta, isRegistered)
      : []),
  ];
}

/** A shell, a template or a region that is not built in. */
export function frameNotes({ shell, layout }: Page, isRegistered: IsRegistered): ContractFault[] {
  const template = own(TEMPLATES, layout.template);
  const regions = [...COMMON_REGIONS, ...((template ?? TEMPLATES.dashboard)?.regions ?? [])];
  const strays = Object.entries(layout.regions).flatMap(([name, blocks]) => {
    const guess = closest(name, regions);
    // An app's own template has regions of its own, so there only a near miss is worth a note.
    if (regions.includes(name) || blocks.length === 0 || !(template ?? guess)) return [];
    const cause = template
      ? `The ${layout.template} template has no such region, so its blocks come last`
      : 'No built-in template has this region';
    return { path: `layout.regions.${name}`, message: cause + didYouMean(guess) };
  });
  return [
    ...unregistered('shell', 'shell', shell, SHELLS, isRegistered),
    ...unregistered('layout.template', 'template', layout.template, Object.keys(TEMPLATES), isRegistered),
    ...(isRegistered('template', layout.template) ? [] : strays),
  ];
}
