import { useEffect, useMemo, type ComponentType } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import type { Dictionary } from '../lib/values.ts';
import type { FieldType } from '../registry/field-type.ts';
import type { CellProps } from '../registry/parts.ts';
import type { Entry } from '../registry/registry.ts';
import type { Context } from './field-type.ts';
import { registerBuiltIns, useFindType } from './find-type.ts';
import { SHOWN } from './shown/index.ts';

registerBuiltIns(SHOWN);

/** A column's type, with what its functions are to be given. */
export interface ColumnType {
  type: FieldType;
  context: Context;
  /** Absent where the cell is the type's `text`. */
  cell?: Entry<ComponentType<CellProps>>;
}

/** By a row's key. One that has no column is text. */
export type ColumnTypes = (key: string) => ColumnType;

interface TypedColumn {
  key: string;
  variant: string;
  formatOptions?: Dictionary;
}

const loadRest = (): Promise<void> =>
  import('./built-in.ts').then(
    ({ BUILT_IN }) => registerBuiltIns(BUILT_IN, true),
    () => {},
  );

/** One for each column, and then one for plain text. */
export function useColumnTypes(columns: readonly TypedColumn[]): ColumnType[] {
  const translator = useTranslator();
  const find = useFindType();
  const isComplete = columns.every(({ variant }) => find(variant).builtIn ?? find(variant).cell);
  // Until the rarer types are there, or if they cannot be loaded, their values show as they came.
  useEffect(() => void (isComplete || loadRest()), [isComplete]);

  return useMemo(
    () =>
      [...columns, { key: '', variant: 'text' }].map((column) => {
        const { type, cell } = find(column.variant);
        return {
          type,
          cell: cell ?? (type.text || type.isSecret ? undefined : find('text').cell),
          context: { ...translator, props: { ...column, ...column.formatOptions } },
        };
      }),
    [columns, find, translator],
  );
}

export function useTypesByKey(columns: readonly TypedColumn[]): ColumnTypes {
  const types = useColumnTypes(columns);
  return useMemo(
    () => (key) => types.at(columns.findIndex((column) => column.key === key)) as ColumnType,
    [columns, types],
  );
}
