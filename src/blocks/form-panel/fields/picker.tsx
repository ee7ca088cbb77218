import { lazy, Suspense, type ReactNode } from 'react';
import { CONTROL } from '../../../ui/control-look.ts';
import { ErrorBoundary } from '../../../ui/error-boundary.tsx';
import type { FieldProps } from './field-type.ts';
import { NotEditableField } from './read-only.tsx';

const ComboboxField = lazy(() => import('./combobox.tsx'));

/** Base UI loads only for a form that needs it. If it cannot, the rest of the form keeps its input. */
export function PickerField(props: FieldProps): ReactNode {
  return (
    <ErrorBoundary resetKey={props.field} fallback={() => <NotEditableField {...props} />}>
      <Suspense fallback={<div className={`${CONTROL} animate-pulse`} />}>
        <ComboboxField {...props} />
      </Suspense>
    </ErrorBoundary>
  );
}
