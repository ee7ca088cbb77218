// Every built-in type, whole. A form loads this, and so does a table that has one of the rarer types.
import { form } from '../i18n/messages/form.ts';
import { addOwnText } from '../i18n/shell/own-text.ts';
import type { FieldType } from '../registry/field-type.ts';
import { fieldTypes } from '../registry/parts.ts';
import { CHOICES } from './types/choices.ts';
import { NUMBERS } from './types/numbers.ts';
import { OTHERS } from './types/others.ts';
import { TEXTS } from './types/texts.ts';
import { TIMES } from './types/times.ts';

addOwnText(form);

// A built-in type is only ever given props that the reader has been through.
const all: Record<string, object> = { ...TEXTS, ...NUMBERS, ...CHOICES, ...TIMES, ...OTHERS };
fieldTypes.registerDefaults(all as Record<string, FieldType>, true);
