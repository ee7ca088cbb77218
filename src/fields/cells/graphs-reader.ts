import * as v from 'valibot';
import { labelOrEmpty } from '../../contract/label.ts';
import { list, number, shape } from '../../contract/schema.ts';
import { tone } from '../../contract/tone.ts';
import { objectOr } from './reader.ts';

export const progress = objectOr(
  'value',
  shape({ value: number, max: v.optional(number, 100), label: labelOrEmpty, appearance: v.optional(tone) }),
);

export const series = list(number);
