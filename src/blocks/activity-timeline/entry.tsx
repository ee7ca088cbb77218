import { useEffect, useId, useRef, type ReactNode } from 'react';
import { ActionButton } from '../../actions/action-button.tsx';
import { useBlockScope } from '../../actions/block-scope.ts';
import { Value } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Pill } from '../../ui/pill.tsx';
import { ownAction } from '../shared/own-action.ts';
import type { TimelineEntry } from './reader.ts';

interface EntryProps {
  entry: TimelineEntry;
  blockKey: string;
  /** Where reading goes on after "Show more". */
  isFirstNew: boolean;
}

export function Entry({ entry, blockKey, isFirstNew }: EntryProps): ReactNode {
  const { ui, label } = useTranslator();
  const reloadProps = useBlockScope()?.reloadProps ?? [];
  const ref = useRef<HTMLLIElement>(null);
  const summaryId = useId();
  const { markReadHref, timestamp } = entry;
  const isUnread = !(entry.read ?? markReadHref === undefined);

  useEffect(() => {
    if (isFirstNew) takeFocus(ref.current);
  }, [isFirstNew]);

  return (
    <li ref={ref} tabIndex={-1} className="group relative flex items-start gap-2.5 rounded-sm not-last:pb-4">
      <span className="absolute start-3 top-7 bottom-1 w-px bg-border group-last:hidden" />
      <span
        data-tone={entry.color}
        className="grid size-6 shrink-0 place-items-center rounded-full bg-(--tone)/10 text-(--tone)"
      >
        {entry.icon ? (
          <Icon name={entry.icon} className="size-3.5" />
        ) : (
          <span className="size-1.5 rounded-full bg-current forced-color-adjust-none" />
        )}
      </span>
      <div className="min-w-0 flex-1 pt-0.5">
        <div className="flex flex-wrap items-baseline gap-x-3">
          <div className="min-w-0 flex-1 basis-64">
            <Summary id={summaryId} entry={entry} />
            {entry.detail && (
              <p className="whitespace-pre-line text-muted-foreground">
                <bdi>{label(entry.detail)}</bdi>
              </p>
            )}
          </div>
          {timestamp && (
            <span className="text-xs text-muted-foreground">
              <Value value={timestamp} kind="timestamp" />
            </span>
          )}
        </div>
        {isUnread && (
          <div className="mt-1 flex flex-wrap items-center gap-1">
            <Pill tone="info" dot>
              {ui('timeline.unread')}
            </Pill>
            {markReadHref && (
              <ActionButton
                action={ownAction({
                  label: ui('timeline.mark_read'),
                  icon: 'check',
                  href: markReadHref,
                  method: 'post',
                })}
                // The entry may live in the contract or a lazy prop, not only in the block's own.
                only={[...new Set([blockKey, ...reloadProps])]}
                intent="ghost"
                size="sm"
                describedBy={summaryId}
                onFinish={(outcome) => outcome === 'done' && takeFocus(ref.current)}
              />
            )}
          </div>
        )}
      </div>
    </li>
  );
}

/** One sentence, which runs in the direction of its action whatever script the actor's name is in. */
function Summary({ id, entry }: { id: string; entry: TimelineEntry }): ReactNode {
  const { ui, label } = useTranslator();
  return (
    <p id={id}>
      <bdi>
        <Link href={entry.actorHref} className={cx('font-semibold', LINK_CLASS)}>
          <bdi>{label(entry.actor) || ui('timeline.system')}</bdi>
        </Link>
        <span>{` ${label(entry.action)} ${label(entry.target)}`}</span>
      </bdi>
    </p>
  );
}

/** Takes the focus from a button that may be gone, but not from a reader who has moved on meanwhile. */
function takeFocus(entry: HTMLElement | null): void {
  const isInBlock = entry?.closest('[data-block]')?.matches(':focus-within');
  if (isInBlock || document.activeElement === document.body) entry?.focus({ preventScroll: true });
}
