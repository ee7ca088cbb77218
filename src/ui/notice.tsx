import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide';
import type { ReactNode } from 'react';
import type { Tone } from '../contract/tone.ts';
import { Glyph } from './icons/glyph.tsx';

const SHAPES = {
  success: CircleCheck,
  warning: TriangleAlert,
  danger: CircleAlert,
  info: Info,
  neutral: Info,
};

interface NoticeProps {
  tone: Tone;
  title?: string;
  /** A control at the end, such as retry or dismiss. */
  control?: ReactNode;
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone, title, control, role, children }: NoticeProps): ReactNode {
  return (
    <div
      role={role}
      data-tone={tone}
      className="flex items-start gap-2.5 rounded-lg border border-(--tone)/25 bg-(--tone)/6 px-3 py-2.5 text-ui"
    >
      <Glyph shapes={SHAPES[tone]} className="mt-0.5 size-4 text-(--tone)" />
      <div className="min-w-0 flex-1">
        {title && <p className="font-medium">{title}</p>}
        {children && <div className={title ? 'text-muted-foreground' : undefined}>{children}</div>}
      </div>
      {control && <div className="-my-1 shrink-0">{control}</div>}
    </div>
  );
}
