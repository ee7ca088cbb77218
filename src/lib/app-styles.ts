import { toStyleSheet } from './style-sheet.ts';

/**
 * An app's stylesheet, fit for the shadow root. Adopted as it is, a second Tailwind sheet would break the
 * shell (its `.hidden` beats our `@4xl:block`), and lose its borders and shadows to the ignored `@property`.
 */
export function appStyleSheet(css: string, owner = '[data-owner="app"]'): CSSStyleSheet {
  const rules = Array.from(toStyleSheet(css).cssRules);

  const initialValues = rules
    .filter((rule) => rule instanceof CSSPropertyRule)
    .map(
      ({ name, inherits, initialValue }) =>
        `${inherits ? ':scope' : '*, ::before, ::after'} { ${name}: ${initialValue ?? 'initial'} }`,
    );
  const scoped = rules.map(({ cssText }) =>
    cssText.replace(/(?<![\w\\]):(?:root|host)\b(?![-(])/g, ':scope'),
  );

  // Inside the owner's components, and not inside what Lodger draws within them.
  return toStyleSheet(
    `@scope (${owner}) to ([data-owner="lodger"]) { @layer properties { ${initialValues.join('')} } ${scoped.join('\n')} }`,
  );
}
