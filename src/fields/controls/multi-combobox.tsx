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
import { useListedOptions } from './listed-options.ts';
import { OptionPopup } from './option-popup.tsx';

/** Several choices from a long list. */
export default function MultiComboboxField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, label, locale } = useTranslator();
  const { id, name, disabled, readOnly, placeholder, ...aria } = control;
  const container = useRef<HTMLDivElement>(null);
  const { options } = field.props;
  const [query, setQuery] = useState('');
  const values = [value].flat().map(toText);
  const listed = useListedOptions(options, query, values);
  const { items } = listed;
  // A value that is no longer on offer is still shown, since it is still sent.
  const chosen = values.map(
    (item) => options.find((option) => option.value === item) ?? { value: item, label: item, subtitle: '' },
  );

  return (
    <div ref={container} className="relative">
      <Combobox.Root
        {...{ id, name, disabled, readOnly, locale, items }}
        multiple
        autoHighlight
        filter={null}
        onInputValueChange={(text) => setQuery(text.trim())}
        value={chosen}
        itemToStringLabel={(item: Option) => label(item.label)}
        isItemEqualToValue={(item: Option, other: Option) => item.value === other.value}
        // Escape would clear every choice, with no way back.
        onValueChange={(next: Option[], { reason }) =>
          reason !== 'escape-key' && onChange(next.map((item) => item.value))
        }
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
          status={ui('form.search.none')}
        />
      </Combobox.Root>
    </div>
  );
}
