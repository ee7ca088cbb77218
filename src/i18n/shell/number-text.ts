import { allDigits, type Decimal } from '../../lib/decimal.ts';
import type { Format, NumberOptions } from '../core/format.ts';

/** With every digit, unless `options` say otherwise. */
export function numberText(value: Decimal, format: Format, options?: NumberOptions): string {
  // `Intl` formats decimal text exactly.
  return format.number(value as number, { maximumFractionDigits: allDigits(value), ...options });
}

/** 100% only when all is done, and 0% only when nothing is. */
export function percentText(share: number, format: Format, decimals = 0): string {
  const step = 0.01 / 10 ** decimals;
  const shown = share > 0 && share < 1 ? Math.min(Math.max(share, step), 1 - step) : share;
  return format.number(shown, { style: 'percent', maximumFractionDigits: decimals });
}
