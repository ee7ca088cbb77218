import { isDictionary, own, type Dictionary } from '../../lib/values.ts';
import type { InertiaPage } from '../router.ts';

/** How a partial answer asks for its props, each named by a dotted path, to join those that are showing. */
type Merging = Partial<Record<'mergeProps' | 'prependProps' | 'deepMergeProps' | 'matchPropsOn', string[]>>;

/** The page to show once `sent` has arrived, as Inertia's router works it out. `only` names what was asked for. */
export function mergePage(
  shown: InertiaPage,
  sent: InertiaPage & Merging,
  only?: readonly string[],
): InertiaPage {
  const page = only && sent.component === shown.component ? mergePartial(shown, sent, only) : sent;
  return withOnceProps(shown, page);
}

function mergePartial(shown: InertiaPage, sent: InertiaPage & Merging, only: readonly string[]): InertiaPage {
  const { mergeProps = [], prependProps = [], deepMergeProps = [], matchPropsOn = [] } = sent;

  function join(old: unknown, fresh: unknown, path: string, how: 'append' | 'prepend' | 'deep'): unknown {
    if (Array.isArray(fresh)) {
      const id = matchPropsOn.find((name) => name.replace(/\.[^.]*$/, '') === path)?.slice(path.length + 1);
      return joinLists(Array.isArray(old) ? old : [], fresh, id, how === 'prepend');
    }
    if (!isDictionary(fresh) || !isDictionary(old)) return fresh;
    const entries = Object.entries(fresh).map(
      ([key, value]) =>
        [key, how === 'deep' ? join(own(old, key), value, `${path}.${key}`, how) : value] as const,
    );
    return { ...old, ...Object.fromEntries(entries) };
  }

  let { props } = sent;
  const ways = [
    [mergeProps, 'append'],
    [prependProps, 'prepend'],
    [deepMergeProps, 'deep'],
  ] as const;
  for (const [paths, how] of ways)
    for (const path of paths.filter((name) => valueAt(props, name) !== undefined))
      props = withValue(props, path, join(valueAt(shown.props, path), valueAt(props, path), path, how));
  // An answer to a dotted name holds that part of its prop alone.
  for (const name of only.flatMap((path) => /^([^.]+)\./.exec(path)?.[1] ?? []))
    props = { ...props, [name]: overlay(own(shown.props, name), own(props, name)) };

  const stillRescued = (shown.rescuedProps ?? []).filter((name) => !only.includes(name));
  return {
    ...sent,
    props: { ...shown.props, ...props },
    deferredProps: shown.deferredProps,
    onceProps: { ...shown.onceProps, ...sent.onceProps },
    rescuedProps: [...stillRescued, ...(sent.rescuedProps ?? [])],
  };
}

function joinLists(
  old: unknown[],
  fresh: unknown[],
  id: string | undefined,
  isPrepended: boolean,
): unknown[] {
  const idOf = (item: unknown): unknown =>
    id !== undefined && isDictionary(item) ? own(item, id) : undefined;
  const byId = new Map(
    fresh.flatMap((item) => (idOf(item) === undefined ? [] : [[idOf(item), item] as const])),
  );
  if (isPrepended) return [...fresh, ...old.filter((item) => !byId.has(idOf(item)))];
  const oldIds = new Set(old.map(idOf));
  oldIds.delete(undefined);
  return [
    ...old.map((item) => byId.get(idOf(item)) ?? item),
    ...fresh.filter((item) => !oldIds.has(idOf(item))),
  ];
}

function overlay(old: unknown, fresh: unknown): unknown {
  if (!isDictionary(old) || !isDictionary(fresh)) return fresh === undefined ? old : fresh;
  const entries = Object.entries(fresh).map(([key, value]) => [key, overlay(own(old, key), value)] as const);
  return { ...old, ...Object.fromEntries(entries) };
}

/** The server leaves out the once-only props that the browser has said it holds. */
function withOnceProps(shown: InertiaPage, page: InertiaPage): InertiaPage {
  let { props, onceProps } = page;
  for (const [key, { prop }] of Object.entries(page.onceProps ?? {})) {
    const held = own(shown.onceProps ?? {}, key);
    if (!held || valueAt(props, prop) !== undefined) continue;
    props = withValue(props, String(prop), valueAt(shown.props, held.prop));
    onceProps = { ...onceProps, [key]: { ...held, prop } };
  }
  return { ...page, props, onceProps };
}

/** The keys of the once-only props that the server need not send again. */
export function heldOnceProps({ props, onceProps = {} }: InertiaPage): string[] {
  return Object.entries(onceProps)
    .filter(
      ([, { prop, expiresAt }]) => valueAt(props, prop) !== undefined && (expiresAt ?? Infinity) > Date.now(),
    )
    .map(([key]) => key);
}

export function valueAt(props: Dictionary, name: string | number): unknown {
  const path = String(name);
  const step = (value: unknown, key: string): unknown =>
    typeof value === 'object' && value !== null ? own(value as Dictionary, key) : undefined;
  return own(props, path) ?? path.split('.').reduce(step, props);
}

function withValue(props: Dictionary, path: string, value: unknown): Dictionary {
  function put(holder: unknown, [key, ...rest]: string[]): unknown {
    if (key === undefined) return value;
    const inner = put(own((holder ?? {}) as Dictionary, key), rest);
    return Array.isArray(holder)
      ? holder.with(Number(key), inner)
      : { ...(holder as Dictionary), [key]: inner };
  }
  return put(props, Object.hasOwn(props, path) ? [path] : path.split('.')) as Dictionary;
}
