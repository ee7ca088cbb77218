import type { ReactNode } from 'react';
import type { PartError } from '../value-parts.ts';

/** What is wrong with one row of a value, for the place under that row. */
export function PartErrors({ errors }: { errors: readonly PartError[] }): ReactNode {
  return errors.map(({ id, text }) => (
    <p key={id} id={id} className="mt-1 text-xs text-destructive">
      <bdi>{text}</bdi>
    </p>
  ));
}
