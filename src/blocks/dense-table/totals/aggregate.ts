import { isBlank } from '../../../lib/values.ts';
import type { Column } from '../reader.ts';

/** `units` / 10^`scale`. */
interface Decimal {
  units: bigint;
  scale: number;
}

export interface Aggregate {
  /** Decimal text where a number would lose digits. Absent when no value is a number. */
  value?: number | string;
  /** How many values are neither empty nor a number. */
  skipped: number;
}

/** The exponent is bounded, since each step of it is a digit to work with. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;
/** How many more decimals an average has than its values. */
const AVERAGE_DECIMALS = 2;

/** Works in whole numbers, so that 0.1 + 0.2 is 0.3. Only an average is rounded, halves away from zero. */
export function aggregate(kind: NonNullable<Column['total']>, values: readonly unknown[]): Aggregate {
  const filled = values.filter((value) => !isBlank(value));
  const decimals = filled.flatMap((value) => toDecimal(value) ?? []);
  const skipped = filled.length - decimals.length;
  if (decimals.length === 0) return { skipped };

  const scale =
    decimals.reduce((most, decimal) => Math.max(most, decimal.scale), 0) +
    (kind === 'average' ? AVERAGE_DECIMALS : 0);
  const units = decimals
    .map((decimal) => decimal.units * 10n ** BigInt(scale - decimal.scale))
    .reduce((a, b) => (kind === 'min' ? (b < a ? b : a) : kind === 'max' ? (b > a ? b : a) : a + b));
  const count = BigInt(kind === 'average' ? decimals.length : 1);
  const text = toDecimalText({ units: (2n * units + (units < 0n ? -count : count)) / (2n * count), scale });
  return { value: String(Number(text)) === text ? Number(text) : text, skipped };
}

function toDecimal(value: unknown): Decimal | undefined {
  const match =
    (typeof value === 'number' || typeof value === 'string') && DECIMAL.exec(String(value).trim());
  if (!match) return undefined;
  const [, sign = '', whole = '', fraction = '', exponent = 0] = match;
  return { units: BigInt(sign + whole + fraction), scale: fraction.length - Number(exponent) };
}

function toDecimalText({ units, scale }: Decimal): string {
  const digits = String(units < 0n ? -units : units).padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${units < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`;
}
