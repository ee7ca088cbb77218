import { ImageOff } from 'lucide';
import type { ReactNode } from 'react';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Avatar, Picture } from '../../ui/picture.tsx';
import type { CellProps } from './cell-props.ts';
import { image, person } from './pictures-reader.ts';
import { useColumnUrl } from './plain.tsx';
import { Dash, Value } from './value.tsx';

export function PersonCell(props: CellProps): ReactNode {
  const { label } = useTranslator();
  const url = useColumnUrl(props);
  const data = read(person, props.value).value;
  if (!data) return <Value value={props.value} />;
  const name = label(data.name);
  if (!name && !data.subtitle) return <Dash />;
  return (
    <span className="-my-1 inline-flex w-max max-w-72 items-center gap-2 align-middle">
      <Avatar name={name} src={data.avatarUrl} />
      <span className="flex min-w-0 flex-col items-start">
        <Link href={data.href ?? url} className={LINK_CLASS}>
          <bdi>{name}</bdi>
        </Link>
        {data.subtitle && (
          <bdi className="text-xs font-normal text-muted-foreground">{label(data.subtitle)}</bdi>
        )}
      </span>
    </span>
  );
}

export function ImageCell(props: CellProps): ReactNode {
  const { ui, label } = useTranslator();
  const url = useColumnUrl(props);
  const data = read(image, props.value).value;
  if (!data?.url) return <Dash />;
  // It may be all that a link holds, and so always needs a name.
  const alt = label(data.alt) || ui('table.picture');
  return (
    <Link
      href={data.href ?? url}
      className="inline-flex size-9 items-center justify-center overflow-hidden rounded-md border bg-muted align-middle text-muted-foreground"
    >
      <Picture
        src={data.url}
        alt={alt}
        className="size-full object-cover"
        fallback={
          <span role="img" aria-label={alt}>
            <Glyph shapes={ImageOff} />
          </span>
        }
      />
    </Link>
  );
}
