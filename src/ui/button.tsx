import { LoaderCircle } from 'lucide';
import type { ComponentProps, ReactNode } from 'react';
import { cx } from '../lib/cx.ts';
import { Glyph } from './icons/glyph.tsx';

const OUTLINED = 'border bg-card shadow-xs hover:bg-muted';

const INTENTS = {
  primary: 'bg-accent-strong text-accent-foreground shadow-xs hover:brightness-90 dark:hover:brightness-110',
  /** Filled, for the step that cannot be undone. `danger` is the quieter button that leads to it. */
  destructive:
    'bg-destructive text-destructive-foreground shadow-xs hover:brightness-90 dark:hover:brightness-110',
  secondary: `${OUTLINED} text-foreground`,
  danger: `${OUTLINED} text-destructive`,
  success: `${OUTLINED} text-success`,
  warning: `${OUTLINED} text-warning`,
  info: `${OUTLINED} text-info`,
  ghost: 'text-muted-foreground hover:bg-muted hover:text-foreground',
  ghostDanger: 'text-muted-foreground hover:bg-destructive/10 hover:text-destructive',
  link: 'text-accent-strong underline-offset-2 hover:underline',
};

const SIZES = {
  md: 'min-h-8 px-3 py-1',
  sm: 'min-h-7 px-2.5 py-0.5',
  icon: 'size-8 shrink-0',
  'icon-sm': 'size-7 shrink-0',
};

export interface ButtonLook {
  /** @default 'secondary' */
  intent?: keyof typeof INTENTS;
  /** @default 'md' */
  size?: keyof typeof SIZES;
}

/** For a link that looks like a button. */
export function buttonClass({ intent = 'secondary', size = 'md' }: ButtonLook = {}): string {
  return cx(
    'inline-flex max-w-full items-center justify-center gap-1.5 rounded-md text-ui font-medium transition-colors',
    'disabled:opacity-50 aria-disabled:cursor-default aria-disabled:opacity-60 forced-colors:border',
    INTENTS[intent],
    SIZES[size],
  );
}

interface ButtonProps extends ButtonLook, ComponentProps<'button'> {
  icon?: ReactNode;
  /** Shows a spinner and ignores clicks. Unlike `disabled`, it keeps the focus. */
  busy?: boolean;
}

export function Button({
  intent,
  size,
  icon,
  busy,
  className,
  children,
  onClick,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={busy || undefined}
      aria-disabled={busy || undefined}
      className={cx(buttonClass({ intent, size }), className)}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      {...props}
    >
      {busy ? <Spinner /> : icon}
      {children !== undefined && <span className="min-w-0">{children}</span>}
    </button>
  );
}

export function Spinner(): ReactNode {
  return <Glyph shapes={LoaderCircle} className="size-4 animate-spin" />;
}
