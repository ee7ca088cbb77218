import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button, Spinner } from '../../ui/button.tsx';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import type { Listing } from './view.ts';

export function NoResults({ listing: { view, isBusy, change } }: { listing: Listing }): ReactNode {
  const { ui } = useTranslator();
  if (isBusy) return <EmptyMessage icon={<Spinner />} description={ui('common.loading')} />;

  const filters = Object.fromEntries(Object.keys(view.filters).map((key) => [key, '']));
  return (
    <EmptyMessage icon={<Icon name="search" className="size-5" />} title={ui('table.no_results')}>
      <Button onClick={() => change({ search: '', filters })}>{ui('table.clear_filters')}</Button>
    </EmptyMessage>
  );
}
