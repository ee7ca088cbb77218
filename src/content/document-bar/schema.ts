import { list, number, optional, shape, text, wordOr, type Infer } from 'lodger/schema';

const moment = optional(text);

export const documentBar = shape({
  id: optional(text),
  revision: optional(text),
  view: optional(text),
  views: list(
    shape(
      {
        key: text,
        kind: wordOr('release', ['draft', 'published', 'release']),
        title: optional(text),
        at: moment,
        href: optional(text),
      },
      (raw) => ({ key: raw.key ?? raw.kind, kind: raw.kind ?? raw.key }),
    ),
  ),
  history: list(shape({ id: text, at: moment, author: optional(text) })),
  releases: list(shape({ id: text, title: text, at: moment })),
  publishEndpoint: optional(text),
  unpublishEndpoint: optional(text),
  discardEndpoint: optional(text),
  duplicateEndpoint: optional(text),
  restoreEndpoint: optional(text),
  releaseEndpoint: optional(text),
  presenceEndpoint: optional(text),
  presenceIntervalMs: optional(number, 15_000),
});

export type DocumentBarData = Infer<typeof documentBar>;

/** Backends send Unix seconds or ISO text, and a formatter takes milliseconds or ISO text. */
export function toDateValue(at: string): string | number {
  return /^\d+$/.test(at) ? Number(at) * 1000 : at;
}
