import * as v from 'valibot';
import { label, labelOrEmpty } from '../../contract/label.ts';
import { read } from '../../contract/read.ts';
import { list, shape, text } from '../../contract/schema.ts';
import { safeUrl } from '../../lib/url.ts';

const item = shape({
  group: labelOrEmpty,
  label,
  subtitle: labelOrEmpty,
  icon: v.optional(text),
  href: text,
});

const searchAnswer = shape({ items: list(item).wrapped });

export type Found = v.InferOutput<typeof item>;

/** Without those that lead nowhere. Undefined for what is no answer to a search. */
export function foundIn(body: unknown): Found[] | undefined {
  return read(searchAnswer, body).value?.items.filter(({ href }) => safeUrl(href));
}
