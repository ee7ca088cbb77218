import { useEffect, type ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { buttonClass } from '../../ui/button.tsx';
import { CONTROL } from '../../ui/control-look.ts';
import { Dropdown } from '../../ui/dropdown.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { onDemand, preloadWhenIdle } from '../../ui/on-demand.tsx';
import { DelayedInput } from './filters/delayed-input.tsx';
import { Filters } from './filters/index.tsx';
import type { TableMenuProps } from './table-menu.tsx';

const TableMenu = onDemand(() => import('./table-menu.tsx'));

export function Toolbar(props: TableMenuProps): ReactNode {
  const { ui, label } = useTranslator();
  const {
    data,
    hints,
    listing: { view, unanswered, change },
  } = props;
  const { filters, saveViewAction, saveViewActive } = data;
  const shown = unanswered ?? view;
  useEffect(() => preloadWhenIdle(hints.menu && TableMenu), [hints.menu]);
  return (
    <div className="relative flex flex-wrap items-start justify-end gap-2 border-b px-3 py-2.5 not-has-[input,select,summary,button,a]:hidden @xl:flex-nowrap">
      <div className="contents min-w-0 flex-1 flex-wrap items-start gap-2 @xl:flex">
        {hints.searchable && data.options.searchable && (
          <div className="relative me-auto min-w-48 flex-1 @max-xl:-order-2 @max-xl:basis-4/5 @xl:max-w-72">
            <Icon
              name="search"
              className="pointer-events-none absolute start-2.5 top-2 size-4 text-muted-foreground"
            />
            <DelayedInput
              type="search"
              aria-label={ui('table.search')}
              placeholder={label(data.searchPlaceholder) || ui('table.search')}
              // Room on both sides, since the icon follows the page's direction and the text its own.
              className={`${CONTROL} w-full ps-8 pe-8 text-ellipsis`}
              value={shown.search ?? ''}
              onCommit={(search) => change({ search })}
            />
          </div>
        )}
        <Filters
          filters={filters.available}
          applied={shown.filters}
          onChange={(key, value) => change({ filters: { ...shown.filters, [key]: value } })}
        />
        {saveViewAction && (
          <ActionButton
            action={{ icon: 'star', ...saveViewAction }}
            className={saveViewActive ? '[&_svg]:fill-current [&_svg]:text-accent-strong' : undefined}
          />
        )}
      </div>
      {hints.menu && data.columns.length > 0 && (
        <Dropdown
          name={ui('table.menu')}
          className="shrink-0 @max-xl:-order-1"
          summaryClassName={`${buttonClass({ size: 'icon' })} align-top`}
          summary={
            <>
              <Icon name="sliders-horizontal" />
              <span className="sr-only">{ui('table.menu')}</span>
            </>
          }
        >
          <TableMenu {...props} />
        </Dropdown>
      )}
    </div>
  );
}
