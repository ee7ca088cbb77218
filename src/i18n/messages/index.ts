import { blocks } from './blocks.ts';
import { chart } from './chart.ts';
import { form } from './form.ts';
import { shell } from './shell.ts';
import { table } from './table.ts';

/** Lodger's own text, in English. */
export const messages = { ...shell, ...blocks, ...chart, ...table, ...form };

export type MessageKey = keyof typeof messages;
