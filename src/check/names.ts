// Names that the readers take as any text, since a page draws something for an unknown one too.

export const FILTER_TYPES = [
  'select',
  'multiselect',
  'boolean',
  'text',
  'date',
  'date_range',
  'number_range',
] as const;

/** How a detail panel or a card shows a value. */
export const VALUE_KINDS =
  'text status badge boolean number timestamp datetime date time code email link'.split(' ');

export const TARGET_KINDS = ['link', 'request', 'route', 'intent', 'panel'];
