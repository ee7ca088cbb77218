import type { Translator } from '../../../i18n/shell/translator.ts';
import type { FormField } from '../typed-schema.ts';

/** "Item 3", or the repeater's own word with that number. */
export function itemName({ props }: FormField, index: number, { ui, label, format }: Translator): string {
  return ui('form.items.name', {
    name: label(props.itemLabel) || ui('form.items.item'),
    number: format.number(index + 1),
  });
}
