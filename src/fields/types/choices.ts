import { createElement } from 'react';
import { isBlank, isDictionary, isOn, toWireText } from '../../lib/values.ts';
import { checkTags } from '../checks.ts';
import { CheckboxesField, CheckboxField, RadioField, SelectField, SwitchField } from '../controls/choice.tsx';
import { heavy } from '../controls/heavy.tsx';
import { TagsField } from '../controls/tags.tsx';
import type { BuiltInType } from '../field-type.ts';
import { shownBoolean, shownChoice } from '../shown/choices.ts';
import { SHOWN } from '../shown/index.ts';

const MOST_CHECKBOXES = 8;
const MIN_CHARS = 2;

function toList(sent: unknown): string[] {
  return (isDictionary(sent) ? Object.values(sent) : [sent].flat())
    .filter((item) => !isBlank(item))
    .map(toWireText);
}

const one: BuiltInType = { ...shownChoice, initial: toWireText };

const picker: BuiltInType<
  'autocompleteMinChars' | 'entityDisplayField' | 'entitySubtitleField' | 'entityAvatarField'
> = {
  ...shownChoice,
  defaults: () => ({
    autocompleteMinChars: MIN_CHARS,
    entityDisplayField: 'label',
    entitySubtitleField: 'subtitle',
    entityAvatarField: 'avatarUrl',
  }),
  initial: toWireText,
  Control: heavy(() => import('../controls/combobox.tsx')),
};

const MultiComboboxField = heavy(() => import('../controls/multi-combobox.tsx'));

const multiselect: BuiltInType<'variant' | 'autocompleteMinChars'> = {
  ...shownChoice,
  defaults: () => ({ variant: 'auto', autocompleteMinChars: MIN_CHARS }),
  initial: toList,
  Control(props) {
    const { variant, options, autocompleteHref } = props.field.props;
    const isShort = variant === 'auto' ? options.length <= MOST_CHECKBOXES : variant === 'checkbox';
    return createElement(isShort && !autocompleteHref ? CheckboxesField : MultiComboboxField, props);
  },
};

const checkbox: BuiltInType = {
  ...shownBoolean,
  initial: isOn,
  Control: CheckboxField,
  isNeverMissing: true,
  layout: 'inline',
};

/** Unlike a checkbox, which is an answer whether it is ticked or not. */
const consent: BuiltInType = {
  ...checkbox,
  isNeverMissing: false,
  check: (value, { isRequired, ui }) => (isRequired && !value ? ui('form.check.consent') : undefined),
};

export const CHOICES: Record<string, object> = {
  select: { ...one, Control: SelectField },
  native_select: { ...one, Control: SelectField },
  radio: { ...one, Control: RadioField },
  autocomplete: picker,
  entity_picker: picker,
  multiselect,
  tags: { ...SHOWN.tag_chips, initial: toList, Control: TagsField, check: checkTags } satisfies BuiltInType,
  checkbox,
  boolean: checkbox,
  switch: { ...checkbox, Control: SwitchField },
  consent,
};
