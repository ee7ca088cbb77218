/** A box that looks like a text input and holds chips. */
export const CHIP_BOX =
  'flex min-h-8 flex-wrap items-center gap-1 rounded-md border border-input bg-card p-0.75 text-ui -outline-offset-1 outline-ring has-aria-invalid:border-destructive has-[input:disabled]:bg-muted has-[input:focus-visible]:outline-2';
export const CHIP =
  'flex max-w-full min-w-0 items-center rounded-sm bg-muted ps-1.5 not-has-[button]:py-0.5 not-has-[button]:pe-1.5';
export const CHIP_BUTTON =
  'grid size-6 shrink-0 place-items-center rounded-sm text-muted-foreground -outline-offset-2 hover:text-foreground';
export const CHIP_INPUT = 'h-6 w-24 min-w-0 grow px-1.5 outline-none placeholder:text-muted-foreground';
