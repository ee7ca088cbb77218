import { Image } from 'lucide';
import { useId, type ReactNode } from 'react';
import { Pills, useResolvers } from '../../actions/resolved.tsx';
import { RowActions } from '../../actions/row-actions.tsx';
import type { Action } from '../../contract/action.ts';
import { toneOfStatus } from '../../contract/tone.ts';
import { useValueText, Value } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { safeUrl } from '../../lib/url.ts';
import { toText } from '../../lib/values.ts';
import { Link } from '../../links/link.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Picture } from '../../ui/picture.tsx';
import { Pill } from '../../ui/pill.tsx';
import { CARD, CardMark } from '../shared/card-list.tsx';
import type { HeadingLevel } from '../shared/heading-level.ts';
import { useInspection } from '../shared/inspection.ts';
import { contentOf } from './card-content.ts';
import type { CardGridData, CardSource } from './reader.ts';

const STRETCHED = 'rounded-xs after:absolute after:inset-0';

interface CardProps {
  card: CardSource;
  grid: CardGridData;
  /** The actions that every card has. */
  actions: readonly Action[];
  level: HeadingLevel;
}

export function Card({ card, grid, actions, level }: CardProps): ReactNode {
  const translator = useTranslator();
  const textOf = useValueText();
  const headingId = useId();
  const Heading = `h${level}` as const;
  const { row } = card;
  const { heading, subheading, status, facts } = contentOf(card, grid, translator);
  const href = safeUrl(toText(row.href));
  const [icon, image] = [toText(row.icon), toText(row.image)];
  const [caption, state, description] = [subheading, status?.label, row.description].map(textOf);
  const name = <bdi>{textOf(heading) || translator.ui('cards.untitled')}</bdi>;
  const resolve = useResolvers('row');
  const badges = resolve.badges([], row);
  const { inspect, isInspected } = useInspection(row);

  return (
    <li
      className={cx(
        CARD,
        'text-ui transition-colors has-[a:hover]:border-input',
        isInspected && 'border-accent-strong',
      )}
    >
      <div className="flex items-start gap-3">
        {(icon || image) && (
          <CardMark>
            <Picture
              src={image}
              alt=""
              className="size-full object-cover"
              fallback={
                icon ? <Icon name={icon} className="size-5" /> : <Glyph shapes={Image} className="size-5" />
              }
            />
          </CardMark>
        )}
        <div className="min-w-0 flex-1 self-center">
          <Heading id={headingId} className="text-sm font-semibold">
            {/* Stretched over the card, so that the card is one link and its buttons are outside it. */}
            {inspect ? (
              <button
                type="button"
                aria-expanded={isInspected}
                className={cx(STRETCHED, 'text-start')}
                onClick={inspect}
              >
                {name}
              </button>
            ) : (
              <Link href={href} className={href && STRETCHED}>
                {name}
              </Link>
            )}
          </Heading>
          {(caption || state || badges.length > 0) && (
            <p className="mt-1 flex flex-wrap items-center gap-2 text-muted-foreground">
              {state && (
                <Pill tone={status?.variant ?? toneOfStatus(state)} dot>
                  {state}
                </Pill>
              )}
              <Pills badges={badges} />
              {caption && <bdi className="min-w-0">{caption}</bdi>}
            </p>
          )}
        </div>
      </div>
      {description && (
        <p className="flex-1 text-muted-foreground">
          <bdi>{description}</bdi>
        </p>
      )}
      {facts.length > 0 && (
        <dl className="space-y-1">
          {facts.map(({ label, value, kind }, index) => (
            <div key={index} className="flex items-baseline justify-between gap-3">
              <dt className="max-w-1/2 shrink-0 text-muted-foreground">
                <bdi>{translator.label(label)}</bdi>
              </dt>
              <dd className="min-w-0 text-end">
                <Value value={value} kind={kind} />
              </dd>
            </div>
          ))}
        </dl>
      )}
      <div className="relative mt-auto flex flex-wrap justify-end gap-1 self-end empty:hidden">
        <RowActions
          actions={resolve.actions([...card.actions, ...actions], row)}
          row={row}
          describedBy={headingId}
        />
      </div>
    </li>
  );
}
