import type { ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { CONTROL } from '../../ui/control-look.ts';
import { Icon } from '../../ui/icons/icon.tsx';
import { DelayedInput } from './delayed-input.tsx';
import { Filters } from './filters.tsx';
import type { TableData } from './reader.ts';
import type { Listing } from './view.ts';

interface ToolbarProps {
  data: TableData;
  listing: Listing;
  isSearchable: boolean;
}

export function Toolbar({ data, listing: { view, change }, isSearchable }: ToolbarProps): ReactNode {
  const { ui, label } = useTranslator();
  const { filters, saveViewAction, saveViewActive } = data;
  return (
    <div className="relative flex flex-wrap items-center gap-2 border-b px-3 py-2.5 empty:hidden @xl:justify-end">
      {isSearchable && (
        <div className="relative me-auto w-full @xl:w-72">
          <Icon
            name="search"
            className="pointer-events-none absolute start-2.5 top-2 size-4 text-muted-foreground"
          />
          <DelayedInput
            type="search"
            aria-label={ui('table.search')}
            placeholder={label(data.searchPlaceholder) || ui('table.search')}
            className={`${CONTROL} w-full ps-8 text-ellipsis`}
            value={view.search ?? ''}
            onCommit={(search) => change({ search })}
          />
        </div>
      )}
      {filters.available.length > 0 && (
        <Filters
          filters={filters.available}
          applied={view.filters}
          onChange={(key, value) => change({ filters: { ...view.filters, [key]: value } })}
        />
      )}
      {saveViewAction && (
        <ActionButton
          action={{ icon: 'star', ...saveViewAction }}
          className={saveViewActive ? '[&_svg]:fill-current [&_svg]:text-accent-strong' : undefined}
        />
      )}
    </div>
  );
}
