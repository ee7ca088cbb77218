import * as v from 'valibot';
import { label } from '../../contract/label.ts';
import { flag, list, shape, text } from '../../contract/schema.ts';

const item = shape({
  label: v.optional(label),
  href: v.optional(text),
  icon: v.optional(text),
  description: v.optional(label),
  external: flag,
  trailing: v.optional(label),
  active: flag,
});

export const linkList = shape({ items: list(item) });

export const linkListHints = shape({ borderless: flag, dense: flag });

export type LinkItem = v.InferOutput<typeof item>;
export type LinkListData = v.InferOutput<typeof linkList>;
