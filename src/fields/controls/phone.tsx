import {
  getCountries,
  getCountryCallingCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  type CountryCode,
} from 'libphonenumber-js/max';
import { useMemo, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { withLatinDigits } from '../../i18n/typed/digits.ts';
import { toText } from '../../lib/values.ts';
import { LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { Select } from '../../ui/select.tsx';
import { TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import type { FieldProps } from '../field-type.ts';

function toCountry(code: unknown): CountryCode | undefined {
  const upper = toText(code).toUpperCase();
  return isSupportedCountry(upper) ? upper : undefined;
}

/** E.164. A number is typed as at home in the chosen country, or with its own country code. */
export default function PhoneField({ field, value, onChange, control }: FieldProps): ReactNode {
  const { ui, locale, site } = useTranslator();
  const { defaultCountry, fixedCountry } = field.props;
  const home = toCountry(fixedCountry) ?? toCountry(defaultCountry) ?? toCountry(site.country) ?? 'BR';
  const isFixed = Boolean(fixedCountry) && fixedCountry !== '0';
  const [picked, setPicked] = useState(home);
  const known = parsePhoneNumberFromString(toText(value));
  const country = isFixed ? home : (known?.country ?? picked);

  const countries = useMemo(() => {
    const names = new Intl.DisplayNames(locale, { type: 'region' });
    const all = getCountries().map((code) => ({
      code,
      name: `${names.of(code) ?? code} (+${getCountryCallingCode(code)})`,
    }));
    return all.toSorted((a, b) => a.name.localeCompare(b.name, locale));
  }, [locale]);

  function parse(text: string, from = country): Entry {
    if (text.trim() === '') return [''];
    const number = parsePhoneNumberFromString(withLatinDigits(text), {
      defaultCountry: from,
      extract: false,
    });
    // E.164 has no place for an extension.
    const isSound =
      number?.isValid() &&
      !number.ext &&
      (!isFixed || number.countryCallingCode === getCountryCallingCode(home));
    return number && isSound ? [number.number] : [text, ui('form.check.phone')];
  }

  const isAtHome = known?.isValid() && known.country === country;
  return (
    <div className="flex gap-2 @md:max-w-90">
      <Select
        aria-label={ui('form.country')}
        aria-describedby={control['aria-labelledby']}
        disabled={control.disabled || control.readOnly || isFixed}
        boxClassName="w-2/5 shrink-0"
        value={country}
        onChange={({ target }) => {
          const next = toCountry(target.value) ?? home;
          setPicked(next);
          if (toText(value)) onChange(...parse(known?.nationalNumber ?? toText(value), next));
        }}
      >
        {countries.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </Select>
      <TypedInput
        {...control}
        {...{ value, onChange, parse }}
        type="tel"
        // The country of a stored number stays chosen while its digits are being changed.
        onFocus={() => setPicked(country)}
        written={known && isAtHome ? known.formatNational() : toText(value)}
        boxClassName="min-w-0 flex-1"
        className={LEFT_TO_RIGHT}
      />
    </div>
  );
}
