// Every built-in type, whole. A form loads this, and so does a table that has one of the rarer types.
import { form } from '../i18n/messages/form.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import { complete } from '../ui/complete.ts';
import { CHOICES } from './types/choices.ts';
import { NUMBERS } from './types/numbers.ts';
import { OTHERS } from './types/others.ts';
import { TEXTS } from './types/texts.ts';
import { TIMES } from './types/times.ts';

addOwnText(form);
complete();

export const BUILT_IN = { ...TEXTS, ...NUMBERS, ...CHOICES, ...TIMES, ...OTHERS };
