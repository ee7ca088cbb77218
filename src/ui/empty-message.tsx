import { Inbox } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { Glyph } from './icons/glyph.tsx';

interface EmptyMessageProps {
  icon?: ReactNode;
  title?: string;
  description?: string;
  /** Buttons that lead on. */
  children?: ReactNode;
}

export function EmptyMessage({ icon, title, description, children }: EmptyMessageProps): ReactNode {
  const { ui } = useTranslator();
  const body = description || (title ? undefined : ui('common.empty'));
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-9 text-center">
      <div className="mb-3 grid size-10 place-items-center rounded-full bg-muted text-muted-foreground">
        {icon ?? <Glyph shapes={Inbox} className="size-5" />}
      </div>
      {title && <p className="mb-0.5 max-w-full font-medium">{title}</p>}
      {body && (
        <p dir="auto" className="max-w-full text-ui text-pretty text-muted-foreground">
          {body}
        </p>
      )}
      {children && <div className="mt-4 flex flex-wrap justify-center gap-2">{children}</div>}
    </div>
  );
}
