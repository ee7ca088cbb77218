import { Combobox } from '@base-ui/react/combobox';
import { ChevronDown, X } from 'lucide';
import { useMemo, useRef, useState, type ReactNode } from 'react';
import { createFold } from '../../i18n/core/fold.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { toText } from '../../lib/values.ts';
import { useDirection } from '../../theme/hooks.ts';
import { buttonClass } from '../../ui/button.tsx';
import { CONTROL } from '../../ui/control-look.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Input } from '../../ui/input.tsx';
import type { FieldProps } from '../field-type.ts';
import type { Option } from '../reader.ts';
import { useEntitySearch } from './entity-search.ts';
import { useListedOptions } from './listed-options.ts';
import { OptionPopup } from './option-popup.tsx';
import { useSeenOptions } from './seen-options.ts';

const END_BUTTON = buttonClass({ intent: 'ghost', size: 'icon-sm' });

/** One choice, from the field's options or from a search on the server. */
export default function ComboboxField({
  field,
  value,
  onChange,
  control,
}: FieldProps<'autocompleteMinChars'>): ReactNode {
  const { ui, label, locale } = useTranslator();
  const direction = useDirection();
  const { options, autocompleteHref } = field.props;
  const { id, name, disabled, readOnly, placeholder, ...aria } = control;
  const container = useRef<HTMLDivElement>(null);
  const [query, setQuery] = useState('');
  const seen = useSeenOptions(field);
  const search = useEntitySearch(field, query);
  const isSearching = autocompleteHref !== undefined && (!search.isTooShort || options.length === 0);

  const chosen = toText(value);
  // The server has already matched what it sends, perhaps by more than the label.
  const listed = useListedOptions(isSearching ? search.options : options, isSearching ? '' : query, [chosen]);
  const { items } = listed;
  const chosenLabel = label(seen.find(chosen)?.label);
  // Kept through a poll, because a new object would put its label over what is being typed.
  const selected = useMemo(
    (): Option | null => (chosen ? { value: chosen, label: chosenLabel || chosen, subtitle: '' } : null),
    [chosen, chosenLabel],
  );

  /** An option's whole name is a choice, also without Enter. */
  function takeTyped(): void {
    const fold = createFold(locale);
    const [match, another] = items.filter((item) => query !== '' && fold(label(item.label)) === fold(query));
    if (!match || another) return;
    seen.remember([match]);
    onChange(match.value);
  }

  return (
    <div ref={container} className="relative">
      <Combobox.Root
        {...{ id, name, disabled, readOnly, locale, items }}
        autoHighlight
        filter={null}
        onOpenChange={search.onOpenChange}
        value={selected}
        itemToStringLabel={(item: Option) => label(item.label)}
        isItemEqualToValue={(item: Option, other: Option) => item.value === other.value}
        onValueChange={(item: Option | null, { reason }) => {
          // Escape is pressed to close things, and must not clear the choice.
          if (reason === 'escape-key') return;
          if (item) seen.remember([item]);
          onChange(item?.value ?? '');
        }}
        onInputValueChange={(text, { reason }) => setQuery(reason === 'input-change' ? text.trim() : '')}
      >
        <Combobox.Input
          {...aria}
          render={<Input />}
          onBlur={takeTyped}
          placeholder={placeholder ?? ui('form.search.placeholder')}
          // Room for the buttons by the page's direction, and not by the text's.
          style={{ [direction === 'rtl' ? 'paddingLeft' : 'paddingRight']: 'calc(var(--spacing) * 15)' }}
          className={`${CONTROL} w-full text-ellipsis`}
        />
        {!disabled && !readOnly && (
          <div className="absolute end-0.5 top-0.5 flex">
            <Combobox.Clear aria-label={ui('form.clear')} className={END_BUTTON}>
              <Glyph shapes={X} className="size-3.5" />
            </Combobox.Clear>
            <Combobox.Trigger aria-label={ui('form.show_options')} className={END_BUTTON}>
              <Glyph shapes={ChevronDown} />
            </Combobox.Trigger>
          </div>
        )}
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
