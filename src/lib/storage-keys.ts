/** Every key in `localStorage`. What users have stored under one must open in every later release. */
export const STORAGE_KEYS = {
  /** These two come after the app's `storagePrefix`. */
  appearance: 'appearance',
  direction: 'dir',
  locale: 'middag-locale',
  /** These two come before what names the table or the form. */
  table: 'lodger-table ',
  draft: 'lodger-draft ',
  /** These two last a moment: a request that is under way, and in `sessionStorage` a message for the next page. */
  turn: 'lodger-turn ',
  flash: 'lodger-flash',
} as const;
