import type { ComponentType, ReactNode } from 'react';
import type { GenericSchema } from 'valibot';
import { read } from '../../contract/read.ts';
import { toneOfStatus } from '../../contract/tone.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { safeUrl } from '../../lib/url.ts';
import { Link } from '../../links/link.tsx';
import { buttonClass } from '../../ui/button.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Pill } from '../../ui/pill.tsx';
import type { CellProps } from './cell-props.ts';
import { annotated, links, richStatus } from './reader.ts';
import { Dash, Value } from './value.tsx';

/** A renderer for a structured value. One that cannot be read shows as text. */
export function cellOf<Data>(
  reader: GenericSchema<unknown, Data>,
  draw: (data: Data, translator: Translator, column: CellProps['column']) => ReactNode,
): ComponentType<CellProps> {
  return function ReadCell({ value, column }: CellProps): ReactNode {
    const translator = useTranslator();
    const data = read(reader, value).value;
    return data === undefined ? <Value value={value} /> : draw(data, translator, column);
  };
}

export const RichStatusCell = cellOf(richStatus, (status, { label }, { statusMap }) => {
  const text = label(status.label);
  return (
    <Pill
      tone={status.appearance ?? toneOfStatus(text, statusMap)}
      icon={status.icon && <Icon name={status.icon} className="size-3" />}
      dot
    >
      {text}
    </Pill>
  );
});

export const AnnotatedCell = cellOf(annotated, ({ text, sublabel, badge, appearance }, { label }) => (
  <span className="inline-flex w-max max-w-72 items-center gap-2 align-middle">
    {badge && (
      // A tint under the page's own text colour stays readable whatever colour the backend picks.
      <span className="relative grid size-6 shrink-0 place-items-center text-xs font-semibold">
        <span
          className="absolute inset-0 rounded-full bg-input opacity-25"
          style={{ backgroundColor: badge.color }}
        />
        <span className="relative">{label(badge.label)}</span>
      </span>
    )}
    <span className="flex min-w-0 flex-col items-start">
      <bdi data-tone={appearance} className={appearance && 'text-(--tone)'}>
        {label(text) || '—'}
      </bdi>
      {sublabel && <bdi className="text-xs font-normal text-muted-foreground">{label(sublabel)}</bdi>}
    </span>
  </span>
));

export const LinkGroupCell = cellOf(links, (items, { label }) => {
  const shown = items.filter(({ href }) => safeUrl(href));
  if (shown.length === 0) return <Dash />;
  return (
    <span className="-my-1 inline-flex w-max flex-wrap gap-0.5 align-middle">
      {shown.map(({ href, external, icon, ...item }, index) => {
        const name = label(item.label) || href;
        return (
          <Link
            key={index}
            href={href}
            external={external}
            title={name}
            className={buttonClass({ intent: 'ghost', size: 'icon-sm' })}
          >
            <Icon name={icon} />
            <span className="sr-only">{name}</span>
          </Link>
        );
      })}
    </span>
  );
});

export const TagChipsCell = cellOf(links, (items, { label }) => (
  <span className="inline-flex w-max max-w-56 flex-wrap gap-1 align-middle">
    {items.map(({ href, external, ...item }, index) => (
      <Link
        key={index}
        href={href}
        external={external}
        className="inline-flex min-h-6 items-center rounded-md border px-1.5 text-xs text-muted-foreground [a]:hover:border-input [a]:hover:text-foreground"
      >
        <bdi>{label(item.label)}</bdi>
      </Link>
    ))}
  </span>
));
