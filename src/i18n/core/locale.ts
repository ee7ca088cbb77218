/** A valid BCP 47 tag for a host's language code (`pt_br`, `de_DE_formal`), dropping what `Intl` refuses. */
export function toLocaleTag(code: string | undefined): string | undefined {
  const subtags = code?.trim().split(/[_-]/) ?? [];
  for (let length = subtags.length; length > 0; length--) {
    try {
      return Intl.getCanonicalLocales(subtags.slice(0, length).join('-'))[0];
    } catch {
      // The last subtag is the host's own; try without it.
    }
  }
  return undefined;
}
