import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import type { FieldProps } from '../../registry/parts.ts';
import { Value } from '../cells/value.tsx';

export function StaticField({ value, control }: FieldProps): ReactNode {
  return (
    <div role="group" aria-labelledby={control['aria-labelledby']} className="text-ui">
      <Value value={value} />
    </div>
  );
}

/** Stands in for a component that is not registered, or has failed. The value goes back as it came. */
export function NotEditableField({ value, control }: FieldProps): ReactNode {
  const { ui } = useTranslator();
  const isReadable = [value].flat().every((item) => item !== '' && typeof item !== 'object');
  return (
    <div
      role="group"
      aria-labelledby={control['aria-labelledby']}
      className="rounded-md border border-dashed px-2.5 py-1.5"
    >
      {isReadable && [value].flat().length > 0 && (
        <p className="text-ui">
          <Value value={value} />
        </p>
      )}
      <p className="text-xs text-muted-foreground">
        <bdi>{ui('form.not_editable')}</bdi>
      </p>
    </div>
  );
}
