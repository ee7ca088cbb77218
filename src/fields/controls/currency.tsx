import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { numberText } from '../../i18n/shell/number-text.ts';
import { parseNumber } from '../../i18n/typed/number.ts';
import { isDecimal, type Decimal } from '../../lib/decimal.ts';
import { toText } from '../../lib/values.ts';
import { LEFT_TO_RIGHT } from '../../ui/control-look.ts';
import { TypedInput, type Entry } from '../../ui/typed-inputs.tsx';
import { decimalsOf } from '../checks.ts';
import type { FieldProps } from '../field-type.ts';
import { isCurrencyCode } from '../shown/numbers.ts';
import { keypadOf, SHORT } from './number.tsx';

export function CurrencyField({ field, value, onChange, control }: FieldProps<'currency'>): ReactNode {
  const { ui, format } = useTranslator();
  const { currency: code, currencyLocale: locale } = field.props;
  const style = isCurrencyCode(code) ? ({ style: 'currency', currency: code } as const) : undefined;
  const usual = style
    ? new Intl.NumberFormat('en', style).resolvedOptions().maximumFractionDigits
    : undefined;
  const decimals = Math.min(Math.max(Math.floor(field.props.decimals ?? usual ?? 2), 0), 20);
  const write = (amount: Decimal, more?: Intl.NumberFormatOptions): string =>
    numberText(amount, format, { ...style, locale, minimumFractionDigits: decimals, ...more });

  function parse(text: string): Entry {
    // Its own symbols go, and another currency's stay to be refused.
    const symbols = (['symbol', 'narrowSymbol'] as const).map((currencyDisplay) =>
      write(0, { currencyDisplay, minimumFractionDigits: 0 }).replace(/[\p{Nd}\s\p{Cf}]/gu, ''),
    );
    const bare = [...symbols, code, code.toLowerCase()]
      .toSorted((a, b) => b.length - a.length)
      .reduce((rest, symbol) => rest.replace(symbol, ''), text);
    if (bare.trim() === '') return [null];
    const amount = parseNumber(bare, format, locale);
    if (amount !== undefined && decimalsOf(amount) <= decimals) return [amount];
    const example = write(decimals > 0 ? 1234.5 : 1234);
    return [
      text,
      ui(decimals === 2 ? 'form.check.amount' : 'form.check.decimals', { count: decimals, example }),
    ];
  }

  return (
    <TypedInput
      {...control}
      {...{ value, onChange, parse }}
      placeholder={control.placeholder ?? write(0)}
      written={isDecimal(value) ? write(value) : toText(value)}
      inputMode={keypadOf(field)}
      boxClassName={SHORT}
      className={LEFT_TO_RIGHT}
    />
  );
}
