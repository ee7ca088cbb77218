import { CircleDashed } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import shards from 'virtual:lucide-shards';
import { cx } from '../../lib/cx.ts';
import { icons, useEntry, type IconProps } from '../../registry/registries.ts';
import { Glyph, type IconShapes } from './glyph.tsx';
import { iconId, shardOf } from './icon-id.ts';

const POINTS_ALONG_TEXT = /^(?:arrow|chevron)s?-(?:left|right)$/;
const fetched = new Map<string, IconShapes>();

/** The icon that a backend names: a registered one, else any of Lucide's, else a neutral mark. */
export function Icon({ name, className = 'size-4' }: IconProps & { name: string }): ReactNode {
  const Registered = useEntry(icons, name)?.value;
  const classes = cx(className, POINTS_ALONG_TEXT.test(name) && 'rtl:-scale-x-100');
  return Registered ? (
    <Registered className={classes} />
  ) : (
    <FetchedIcon key={name} name={name} className={classes} />
  );
}

function FetchedIcon({ name, className }: IconProps & { name: string }): ReactNode {
  const id = iconId(name);
  const [shapes, setShapes] = useState(fetched.get(id));
  useEffect(() => void fetchShapes(id).then(setShapes), [id]);
  return <Glyph shapes={shapes ?? []} className={className} />;
}

async function fetchShapes(id: string): Promise<IconShapes> {
  const shard = await shards[shardOf(id)]?.().catch(() => undefined);
  const shapes = shard?.default.get(id) ?? CircleDashed;
  fetched.set(id, shapes);
  return shapes;
}
