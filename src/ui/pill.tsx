import type { ReactNode } from 'react';
import type { Tone } from '../contract/tone.ts';

interface PillProps {
  /** @default 'neutral' */
  tone?: Tone;
  /** A dot before the text, for a state rather than a category. */
  dot?: boolean;
  icon?: ReactNode;
  children: ReactNode;
}

export function Pill({ tone = 'neutral', dot, icon, children }: PillProps): ReactNode {
  return (
    <span
      data-tone={tone}
      className="inline-flex w-max max-w-full items-center gap-1.5 rounded-md bg-(--tone)/10 px-1.5 py-0.5 align-middle text-xs font-medium text-(--tone)"
    >
      {icon ??
        (dot && <span className="size-1.5 shrink-0 rounded-full bg-current forced-color-adjust-none" />)}
      <bdi className="min-w-0">{children}</bdi>
    </span>
  );
}
