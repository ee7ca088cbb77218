import { Combobox } from '@base-ui/react/combobox';
import { X } from 'lucide';
import { useRef, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Input } from '../../ui/input.tsx';
import type { FieldProps } from '../field-type.ts';
import type { Option } from '../reader.ts';
import { CHIP, CHIP_BOX, CHIP_BUTTON, CHIP_INPUT } from './chip-look.ts';
import { useEntitySearch } from './entity-search.ts';
import { useListedOptions } from './listed-options.ts';
import { OptionPopup } from './option-popup.tsx';
import { useSeenOptions } from './seen-options.ts';

/** Several choices from a long list, or from a search on the server. */
export default function MultiComboboxField({
  field,
  value,
  onChange,
  control,
}: FieldProps<'autocompleteMinChars'>): ReactNode {
  const { ui, label, locale } = useTranslator();
  const { id, name, disabled, readOnly, placeholder, ...aria } = control;
  const container = useRef<HTMLDivElement>(null);
  const { options, autocompleteHref } = field.props;
  const [query, setQuery] = useState('');
  const values = [value].flat().map(toText);
  const seen = useSeenOptions(field);
  const search = useEntitySearch(field, query);
  const isSearching = autocompleteHref !== undefined;
  const listed = useListedOptions(isSearching ? search.options : options, isSearching ? '' : query, values);
  const { items } = listed;
  // A value that is no longer on offer is still shown, since it is still sent.
  const chosen = values.map((item) => seen.find(item) ?? { value: item, label: item, subtitle: '' });

  return (
    <div ref={container} className="relative">
      <Combobox.Root
        {...{ id, name, disabled, readOnly, locale, items }}
        multiple
        autoHighlight
        filter={null}
        onOpenChange={search.onOpenChange}
        onInputValueChange={(text) => setQuery(text.trim())}
        value={chosen}
        itemToStringLabel={(item: Option) => label(item.label)}
        isItemEqualToValue={(item: Option, other: Option) => item.value === other.value}
        onValueChange={(next: Option[], { reason }) => {
          // Escape would clear every choice, with no way back.
          if (reason === 'escape-key') return;
          seen.remember(next);
          onChange(next.map((item) => item.value));
        }}
      >
        <Combobox.Chips className={CHIP_BOX}>
          {chosen.map((item) => (
            <Combobox.Chip key={item.value} className={CHIP}>
              <bdi className="truncate">{label(item.label)}</bdi>
              {!disabled && !readOnly && (
                <Combobox.ChipRemove
                  aria-label={ui('form.remove', { name: label(item.label) })}
                  className={CHIP_BUTTON}
                >
                  <Glyph shapes={X} className="size-3" />
                </Combobox.ChipRemove>
              )}
            </Combobox.Chip>
          ))}
          <Combobox.Input
            {...aria}
            render={<Input />}
            placeholder={placeholder ?? ui('form.search.placeholder')}
            className={CHIP_INPUT}
          />
        </Combobox.Chips>
        <OptionPopup
          listed={listed}
          container={container}
          labelledBy={aria['aria-labelledby']}
          status={isSearching ? search.message : ui('form.search.none')}
        />
      </Combobox.Root>
    </div>
  );
}
