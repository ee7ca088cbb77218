import { createElement, type ReactNode } from 'react';
import type { IconProps } from '../../registry/registries.ts';

/** An icon as the `lucide` package exports it. */
export type IconShapes = readonly (readonly [
  tag: string,
  attributes: Record<string, string | number | undefined>,
])[];

/** Draws an icon that the code imports itself. For a name from a backend, use `Icon`. */
export function Glyph({ shapes, className = 'size-4' }: IconProps & { shapes: IconShapes }): ReactNode {
  return (
    <svg
      aria-hidden
      viewBox="0 0 24 24"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.8}
      strokeLinecap="round"
      strokeLinejoin="round"
      className={`shrink-0 ${className}`}
    >
      {shapes.map(([tag, attributes], index) => createElement(tag, { ...attributes, key: index }))}
    </svg>
  );
}
