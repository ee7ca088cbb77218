import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';

/** A part that the rows do not wait for, so that it stays out of the first paint's bytes. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Part = lazy(async () => ({ default: await load() }));
  return (props: Props): ReactNode => (
    <Suspense>
      <Part {...props} />
    </Suspense>
  );
}

const selectionControls = (): Promise<typeof import('./selection-controls.tsx')> =>
  import('./selection-controls.tsx');

export const BulkBar = onDemand(async () => (await selectionControls()).BulkBar);
export const SelectBox = onDemand(async () => (await selectionControls()).SelectBox);
export const Filters = onDemand(async () => (await import('./filters.tsx')).Filters);
export const PageControls = onDemand(async () => (await import('./page-controls.tsx')).PageControls);
export const RowActions = onDemand(async () => (await import('../../actions/row-actions.tsx')).RowActions);
export const NoResults = onDemand(async () => (await import('./no-results.tsx')).NoResults);
