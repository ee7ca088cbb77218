import type { FieldGroup } from './field-group.ts';
import type { FormField } from './typed-schema.ts';

/** The fields that a field's choices depend on: those that the address of its options or its search names. */
export function sourcesOf(
  { props: { optionsHref, autocompleteHref } }: FormField,
  group: FieldGroup,
): string[] {
  // An app's own component may use these names for something else.
  const href: unknown = optionsHref ?? autocompleteHref;
  if (typeof href !== 'string') return [];
  return Array.from(href.matchAll(/\{([^{}]+)\}/g), ([, name = '']) => name).filter(group.holderOf);
}
