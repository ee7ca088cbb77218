import { relativesOf, toLocaleTag } from '../core/locale.ts';

/** A browser sends a handful. Each costs some `Intl` work. */
const MOST_RANGES = 20;

/** The best of `locales` for a request's `Accept-Language`, or undefined if it asks for none of them. */
export function negotiateLocale(
  request: Pick<Request, 'headers'>,
  locales: readonly string[],
): string | undefined {
  const ranges = (request.headers.get('Accept-Language') ?? '').split(',', MOST_RANGES).map((range) => {
    const [code = '', ...parameters] = range.split(';');
    const quality = /^\s*q\s*=\s*([\d.]+)\s*$/im.exec(parameters.join('\n'))?.[1];
    return { tag: toLocaleTag(code), isAny: code.trim() === '*', quality: Number(quality ?? 1) };
  });
  const byTag = new Map(locales.map((code) => [toLocaleTag(code) ?? 'und', code]));
  for (const { tag = '', quality } of ranges) if (quality === 0) byTag.delete(tag);

  const wanted = ranges.filter(({ quality }) => quality > 0).toSorted((a, b) => b.quality - a.quality);
  const [best = ''] = wanted.flatMap(({ tag, isAny }) =>
    isAny ? [...byTag.keys()] : tag ? relativesOf(tag, byTag.keys()) : [],
  );
  return byTag.get(best);
}
