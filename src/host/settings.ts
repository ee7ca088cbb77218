import * as v from 'valibot';
import { adapt, boolean, number, shape, text } from '../contract/schema.ts';

const optionalText = v.optional(text);

const settings = shape({
  /** Skips detection. */
  name: v.optional(v.picklist(['moodle', 'wordpress', 'standalone'])),
  /** The address that every page of the app begins with, query included. Other links do a full load. */
  appUrl: optionalText,
  /** The Moodle component or text domain of a string that names none. */
  domain: optionalText,
  /** An IANA name, or an offset such as `+05:30`. */
  timeZone: optionalText,
  /** In the letters of PHP's `date()`, such as `j F Y` and `H:i`. @default the locale's */
  dateFormat: optionalText,
  timeFormat: optionalText,
  /** ISO 4217 and ISO 3166 codes, for a field that names none. */
  currency: optionalText,
  country: optionalText,
  /** The shared prop that holds the CSRF token. */
  tokenProp: optionalText,
  /** The header, the query parameter, or both, that carry the token back. */
  tokenHeader: optionalText,
  tokenParam: optionalText,
  /** An older token is renewed before it is used. @default 30 minutes */
  tokenMaxAgeMs: v.optional(number),
  /** The backend runs a change once for its `Idempotency-Key`, and gives its outcome to that request alone. */
  keyedChanges: v.optional(boolean),
  /** Reports unknown keys and names on the page. */
  debug: v.optional(boolean),
  tableParams: v.optional(
    shape({
      page: optionalText,
      perPage: optionalText,
      sort: optionalText,
      direction: optionalText,
      search: optionalText,
      filter: optionalText,
    }),
  ),
  /** 0 for a backend that counts a table's pages from zero in requests. @default 1 */
  firstPage: v.optional(number),
  /** The bar that stays on top of the page, and the menu that stays beside it. */
  barSelector: optionalText,
  menuSelector: optionalText,
});

/** A host's name, or what to change in the host that was detected. */
export type HostSettings = v.InferInput<typeof settings> | 'moodle' | 'wordpress' | 'standalone';
export type ReadSettings = v.InferOutput<typeof settings>;

export const hostSettings = adapt((input) => (typeof input === 'string' ? { name: input } : input), settings);
