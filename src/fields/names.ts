// The built-in types' names, apart from their code, for `lodger check` and for plugins.

/** A plugin needs `overrides` to take one of these. Later names stay free, since a plugin may have had them first. */
export const RESERVED_FIELDS =
  `text email url password textarea color slug otp int float currency slider rating
  select native_select radio multiselect autocomplete entity_picker tags checkbox switch date datetime time duration
  date_range phone document richtext file static hidden`.split(/\s+/);

export const RESERVED_CELLS =
  `text link status badge boolean number timestamp datetime date time currency rich_status
  annotated progress sparkline link_group tag_chips html`.split(/\s+/);

/** Those that a form can edit. */
export const FIELD_COMPONENTS = [
  ...RESERVED_FIELDS,
  ...'number boolean consent key_value repeater stored_secret'.split(' '),
];

/** Each can be a column's `variant`. */
export const FIELD_TYPES = [...new Set([...FIELD_COMPONENTS, ...RESERVED_CELLS, 'person', 'image'])];
