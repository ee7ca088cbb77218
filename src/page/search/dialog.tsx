import { CircleAlert, Search, SearchX } from 'lucide';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Link } from '../../links/link.tsx';
import { Button } from '../../ui/button.tsx';
import { complete } from '../../ui/complete.ts';
import { CONTROL } from '../../ui/control-look.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Input } from '../../ui/input.tsx';
import { useSearch } from '../use-search.ts';
import { foundIn, type Found } from './reader.ts';

complete();

/** A combobox over what `href` finds. Each option is a link, and the focus stays in the box. */
export default function SearchDialog({ href, onClose }: { href: string; onClose: () => void }): ReactNode {
  const { ui, label, format } = useTranslator();
  const id = useId();
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState('');
  const query = typed.trim();
  const { status, items, retry } = useSearch(href, query, foundIn);
  const isLoading = status === 'loading';

  const groups = [...new Set(items?.map(({ group }) => label(group)))].map((name) => ({
    name,
    members: (items ?? []).filter(({ group }) => label(group) === name),
  }));
  const shown = groups.flatMap(({ members }) => members);
  const [moved, moveTo] = useState<Found>();
  // The last query's results stay in sight, but Enter must not take one for this query's.
  const active = isLoading ? -1 : Math.max(moved ? shown.indexOf(moved) : 0, 0);
  const optionAt = (index: number): HTMLElement | undefined =>
    list.current?.querySelectorAll<HTMLElement>('[role=option]')[index];
  useEffect(() => box.current?.focus(), []);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, nativeEvent } = event;
    if (nativeEvent.isComposing || !['ArrowDown', 'ArrowUp', 'Enter'].includes(key)) return;
    event.preventDefault();
    if (status === 'failed' && key === 'Enter') return retry();
    if (isLoading || shown.length === 0) return;
    if (key === 'Enter') return optionAt(active)?.click();
    const next = (active + (key === 'ArrowDown' ? 1 : shown.length - 1)) % shown.length;
    moveTo(shown[next]);
    optionAt(next)?.scrollIntoView({ block: 'nearest' });
  }

  const none = query ? ui('search.none', { query }) : ui('common.empty');
  const announced = {
    loading: ui('common.loading'),
    failed: ui('search.failed'),
    done: shown.length > 0 ? ui('search.count', { count: format.number(shown.length) }) : none,
  }[status];

  return (
    <Dialog title={ui('search.title')} width={560} onClose={onClose}>
      <div className="relative m-3 mb-1">
        <Glyph shapes={Search} className="absolute start-2.5 top-2 size-4 text-muted-foreground" />
        <Input
          ref={box}
          role="combobox"
          aria-label={ui('search.title')}
          aria-autocomplete="list"
          aria-expanded={shown.length > 0}
          aria-controls={id}
          aria-activedescendant={shown[active] && `${id}-${active}`}
          autoComplete="off"
          enterKeyHint="go"
          placeholder={ui('search.placeholder')}
          className={`${CONTROL} w-full px-8!`}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <p role="status" className="sr-only">
        {announced}
      </p>
      {/* One height for every state, so that the box does not move while it is typed in. */}
      <div className="h-[min(22rem,55dvh)] text-ui">
        <div
          ref={list}
          id={id}
          role="listbox"
          aria-label={ui('search.title')}
          aria-busy={isLoading}
          hidden={shown.length === 0}
          className={cx('h-full scroll-py-9 overflow-y-auto px-2 pb-2', isLoading && 'animate-pulse')}
        >
          {groups.map(({ name, members }) => (
            <div key={name} role="group" aria-label={name || undefined} className="pt-2">
              {name && (
                <div aria-hidden className="px-2 pb-1 text-xs font-medium text-muted-foreground">
                  <bdi>{name}</bdi>
                </div>
              )}
              {members.map((item) => {
                const index = shown.indexOf(item);
                return (
                  <Link
                    key={index}
                    id={`${id}-${index}`}
                    role="option"
                    aria-selected={index === active}
                    tabIndex={-1}
                    href={item.href}
                    className="flex items-center gap-2.5 rounded-md px-2 py-1.5 -outline-offset-2 aria-selected:bg-accent/12 forced-colors:aria-selected:outline-2"
                    onPointerMove={() => moveTo(item)}
                    onClick={({ ctrlKey, metaKey, shiftKey }) => ctrlKey || metaKey || shiftKey || onClose()}
                  >
                    <Result item={item} hasIcons={shown.some(({ icon }) => icon)} />
                  </Link>
                );
              })}
            </div>
          ))}
        </div>
        {shown.length === 0 && (
          <div className={cx('grid h-full overflow-y-auto', !isLoading && 'items-center')}>
            {isLoading ? (
              <Placeholder />
            ) : status === 'failed' ? (
              <EmptyMessage
                icon={<Glyph shapes={CircleAlert} className="size-5 text-destructive" />}
                title={ui('search.failed')}
              >
                <Button onClick={() => [retry(), box.current?.focus()]}>{ui('common.retry')}</Button>
              </EmptyMessage>
            ) : (
              <EmptyMessage
                icon={<Glyph shapes={SearchX} className="size-5" />}
                title={none}
                description={query && ui('search.none.hint')}
              />
            )}
          </div>
        )}
      </div>
    </Dialog>
  );
}

function Result({ item, hasIcons }: { item: Found; hasIcons: boolean }): ReactNode {
  const { label } = useTranslator();
  return (
    <>
      {hasIcons && (
        <span className="size-4 shrink-0 text-muted-foreground">
          {item.icon && <Icon name={item.icon} />}
        </span>
      )}
      <span className="flex min-w-0 flex-1 flex-col items-start">
        <bdi className="max-w-full truncate">{label(item.label)}</bdi>
        {item.subtitle && (
          <bdi className="max-w-full truncate text-xs text-muted-foreground">{label(item.subtitle)}</bdi>
        )}
      </span>
    </>
  );
}

function Placeholder(): ReactNode {
  return (
    <div className="animate-pulse space-y-5 p-4">
      {['w-1/5', 'w-2/3', 'w-1/2', 'w-3/5'].map((width) => (
        <div key={width} className={`h-3 rounded-sm bg-border ${width}`} />
      ))}
    </div>
  );
}
