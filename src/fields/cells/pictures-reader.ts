import * as v from 'valibot';
import { labelOrEmpty } from '../../contract/label.ts';
import { shape, text } from '../../contract/schema.ts';
import { objectOr } from './reader.ts';

export const person = objectOr(
  'name',
  shape(
    { name: labelOrEmpty, subtitle: labelOrEmpty, avatarUrl: v.optional(text), href: v.optional(text) },
    (raw) => ({ name: raw.name ?? raw.label, subtitle: raw.subtitle ?? raw.email }),
  ),
);

export const image = objectOr(
  'url',
  shape({ url: v.optional(text), alt: labelOrEmpty, href: v.optional(text) }),
);
