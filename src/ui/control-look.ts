/** The look of a text input, a select or a text area, in forms and toolbars alike. */
export const CONTROL =
  'min-h-8 rounded-md border border-input bg-card px-2.5 py-1 text-ui text-foreground -outline-offset-1 placeholder:text-muted-foreground disabled:bg-muted disabled:text-muted-foreground aria-invalid:border-destructive';

/** A checkbox or a radio button. */
export const BOX = 'size-4 shrink-0 accent-accent-strong';

/** For text that runs left to right in any language, kept on its label's side. */
export const LEFT_TO_RIGHT = '[direction:ltr] rtl:text-end';
