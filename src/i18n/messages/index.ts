import type { blocks } from './blocks.ts';
import type { debug } from './debug.ts';
import type { editors } from './editors.ts';
import type { form } from './form.ts';
import type { saving } from './saving.ts';
import type { search } from './search.ts';
import type { shell } from './shell.ts';
import type { tableParts } from './table-parts.ts';
import type { table } from './table.ts';

/** The keys of Lodger's own text. The English of a large part loads with that part, through `addOwnText`. */
export type MessageKey = keyof (typeof shell &
  typeof blocks &
  typeof debug &
  typeof table &
  typeof tableParts &
  typeof form &
  typeof editors &
  typeof search &
  typeof saving);
