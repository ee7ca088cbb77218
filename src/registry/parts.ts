import type { ComponentType } from 'react';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import type { FieldType } from './field-type.ts';
import { createRegistry } from './registry.ts';

/** What a table's cell gets. */
export interface CellProps<TValue = unknown> {
  /** As the backend sent it, and never empty: an empty cell shows a dash. */
  value: TValue;
  row: Dictionary;
  /** With any keys of the backend's own. */
  column: { key: string; variant: string } & Dictionary;
}

/** What a form's field gets. Its label, help text and errors are drawn for it. */
export interface FieldProps<TValue = unknown> {
  /** As the backend sent it until it is edited, and `""` when it sent none, unless its type has an `initial`. */
  value: TValue;
  /** The value before any edit. */
  initial?: TValue;
  /** `problem` says why the input cannot be sent. It shows when the field is left, and stops a submit. */
  onChange: (value: TValue, problem?: string) => void;
  /** With any props of the backend's own. */
  field: { key: string; component: string; props: Dictionary };
  /** To spread on the control. */
  control: {
    id: string;
    name: string;
    disabled: boolean;
    readOnly: boolean;
    placeholder: string | undefined;
    'aria-labelledby': string;
    'aria-describedby': string | undefined;
    'aria-required': boolean;
    'aria-invalid': boolean;
  };
}

export const fieldTypes = createRegistry<FieldType>('registerFieldType', isDictionary);
export const cells = createRegistry<ComponentType<CellProps>>('registerCellRenderer');
export const fieldComponents = createRegistry<ComponentType<FieldProps>>('registerFieldComponent');

/** Makes `component` draw the cells of every column with this `variant`. It wins over a built-in of the same name. */
export function registerCellRenderer<TValue>(
  variant: string,
  component: ComponentType<CellProps<TValue>>,
): void {
  // The backend, not the compiler, answers for the value.
  cells.register(variant, component as ComponentType<CellProps>);
}

/** Makes `component` draw every field with this `component` name. It wins over a built-in of the same name. */
export function registerFieldComponent<TValue>(
  name: string,
  component: ComponentType<FieldProps<TValue>>,
): void {
  fieldComponents.register(name, component as ComponentType<FieldProps>);
}
