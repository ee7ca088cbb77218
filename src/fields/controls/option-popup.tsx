import { Combobox } from '@base-ui/react/combobox';
import { Check } from 'lucide';
import type { ReactNode, RefObject } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Avatar } from '../../ui/picture.tsx';
import type { Option } from '../reader.ts';
import type { ListedOptions } from './listed-options.ts';

/** In px: about two options. */
const NEAR_END = 64;

interface OptionPopupProps {
  /** The field's own box. The list stays inside it, and so inside the shadow root and any dialog. */
  container: RefObject<HTMLDivElement | null>;
  labelledBy: string;
  listed: ListedOptions;
  /** Shown when there is no option. */
  status: string;
}

export function OptionPopup({ container, labelledBy, listed, status }: OptionPopupProps): ReactNode {
  const { ui, format } = useTranslator();
  const { items, total, showMore } = listed;
  const hasMore = items.length < total;
  return (
    <Combobox.Portal container={container}>
      <Combobox.Positioner anchor={container} positionMethod="fixed" sideOffset={4} className="z-30">
        <Combobox.Popup className="flex max-h-(--available-height) w-(--anchor-width) animate-appear flex-col overflow-hidden rounded-lg border bg-popover text-ui shadow-lg">
          <Combobox.Empty className="px-3 py-2.5 text-muted-foreground empty:p-0">
            <bdi>{status}</bdi>
          </Combobox.Empty>
          <Combobox.List
            aria-labelledby={labelledBy}
            className="max-h-64 overflow-y-auto p-1 empty:p-0"
            onScroll={({ currentTarget: { scrollTop, scrollHeight, clientHeight } }) => {
              if (hasMore && scrollHeight - scrollTop - clientHeight < NEAR_END) showMore();
            }}
          >
            {(item: Option, index: number) => <Choice key={index} item={item} />}
          </Combobox.List>
          <Combobox.Status>
            {hasMore && (
              <p className="border-t px-3 py-1.5 text-xs text-muted-foreground">
                <bdi>
                  {ui('form.search.more', {
                    shown: format.number(items.length),
                    total: format.number(total),
                  })}
                </bdi>
              </p>
            )}
          </Combobox.Status>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Portal>
  );
}

function Choice({ item }: { item: Option }): ReactNode {
  const { label } = useTranslator();
  return (
    <Combobox.Item
      value={item}
      className="flex cursor-default items-center gap-2 rounded-md px-2 py-1.5 -outline-offset-2 data-highlighted:bg-accent/12 forced-colors:data-highlighted:outline-2"
    >
      {item.avatarUrl && <Avatar name={label(item.label)} src={item.avatarUrl} />}
      <span className="flex min-w-0 flex-1 flex-col items-start">
        <bdi className="max-w-full">{label(item.label)}</bdi>
        {item.subtitle && (
          <bdi className="max-w-full text-xs text-muted-foreground">{label(item.subtitle)}</bdi>
        )}
      </span>
      <Combobox.ItemIndicator>
        <Glyph shapes={Check} className="size-4 text-accent-strong" />
      </Combobox.ItemIndicator>
    </Combobox.Item>
  );
}
