import type { ReactNode } from 'react';
import type { DateValue, NumberOptions } from '../core/format.ts';
import { useTranslator } from './context.ts';

interface Named {
  /** What translators see in its place. */
  name?: string;
}

/** Inside `<T>`: content that changes, and is not translated. */
export function Var({ children }: Named & { children?: ReactNode }): ReactNode {
  return children;
}

export function Num({ value, options }: Named & { value: number; options?: NumberOptions }): ReactNode {
  return useTranslator().format.number(value, options);
}

export function Currency({
  value,
  currency,
  options,
}: Named & { value: number; currency?: string; options?: NumberOptions }): ReactNode {
  return useTranslator().format.currency(value, currency ? { currency, ...options } : options);
}

export function DateTime({
  value,
  options,
}: Named & { value: DateValue; options?: Intl.DateTimeFormatOptions }): ReactNode {
  return useTranslator().format.date(value, options);
}

/** Inside `<T>`: words from a known set. Each sentence that results is translated whole. */
export function Derive({ children }: { children?: ReactNode }): ReactNode {
  return children;
}
