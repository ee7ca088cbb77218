import type { ComponentProps, ReactNode } from 'react';
import { Button } from './button.tsx';
import { Glyph, type IconShapes } from './icons/glyph.tsx';

interface IconButtonProps extends Omit<ComponentProps<typeof Button>, 'icon' | 'children'> {
  /** For screen readers, and as a tooltip. */
  name: string;
  shapes: IconShapes;
  iconClassName?: string;
}

/** A quiet button that shows only an icon. */
export function IconButton({ name, shapes, iconClassName, ...props }: IconButtonProps): ReactNode {
  return (
    <Button
      intent="ghost"
      size="icon-sm"
      aria-label={name}
      title={name}
      icon={<Glyph shapes={shapes} className={iconClassName} />}
      {...props}
    />
  );
}
