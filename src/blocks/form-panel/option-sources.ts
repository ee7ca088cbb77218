import type { Translator } from '../../i18n/shell/translator.ts';
import type { FieldGroup } from './field-group.ts';
import { isSame } from './form-state.ts';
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

/** A choice belongs to the list that it was made from. With another list it is the stored choice, if that list is the stored one's, or else none. */
export function fallbackChoice(field: FormField, group: FieldGroup, translator: Translator): unknown {
  const { key, type, props } = field;
  const isAsAtFirst = sourcesOf(field, group).every((name) =>
    isSame(group.lookUp(name), group.holderOf(name)?.initialOf(name)),
  );
  return isAsAtFirst ? group.initialOf(key) : (type.initial?.(undefined, { ...translator, props }) ?? '');
}
