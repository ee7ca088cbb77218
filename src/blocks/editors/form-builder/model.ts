import * as v from 'valibot';
import { own, type Dictionary } from '../../../lib/values.ts';
import type { Move } from '../reorder/index.tsx';
import type { AvailableField } from '../rules/reader.ts';
import { builtField, type BuiltField } from './reader.ts';

/** A builder's types that a form knows by another name. Any other is a form's own. */
const COMPONENTS: Readonly<Record<string, string>> = {
  number: 'float',
  integer: 'int',
  dropdown: 'select',
  boolean: 'checkbox',
  toggle: 'switch',
};

const componentOf = (type: string): string => own(COMPONENTS, type) ?? type;

export const hasOptions = (type: string): boolean =>
  ['select', 'native_select', 'radio', 'multiselect', 'autocomplete'].includes(componentOf(type));

/** A change to undefined removes the key. */
export function edited(field: BuiltField | undefined, changes: Dictionary): BuiltField {
  const entries = Object.entries({ ...field?.asSent(), ...changes }).filter(
    ([, value]) => value !== undefined,
  );
  return v.parse(builtField, Object.fromEntries(entries));
}

/** The conditions that named it go with it. */
export function without(fields: BuiltField[], id: string): BuiltField[] {
  return fields.flatMap((field) =>
    field.id === id
      ? []
      : field.visible_when?.field === id
        ? edited(field, { visible_when: undefined })
        : field,
  );
}

export function moved(fields: BuiltField[], { id, index }: Move): BuiltField[] {
  return fields
    .filter((field) => field.id !== id)
    .toSpliced(index, 0, ...fields.filter((field) => field.id === id));
}

/** The `schema` of a form_panel block. */
export function toSchema(fields: BuiltField[]): Dictionary[] {
  return fields.map(({ id, type, asSent }) => {
    const { id: _id, type: _type, ...props } = asSent();
    return { kind: 'field', key: id, component: componentOf(type), props };
  });
}

/** A field as something for another's condition to test, with the operators that a form can work out. */
export function asRuleField({ id, type, label, options }: BuiltField): AvailableField {
  const component = componentOf(type);
  const of = (kind: AvailableField['type'], ...operators: string[]): AvailableField => ({
    key: id,
    label: label || id,
    type: kind,
    options: kind === 'select' ? options : [],
    operators,
  });
  if (['checkbox', 'switch'].includes(component)) return of('boolean', 'equals');
  if (['int', 'float', 'currency', 'rating', 'slider'].includes(component))
    return of('number', 'equals', 'not_equals', 'gt', 'gte', 'lt', 'lte');
  if (hasOptions(type) && component !== 'multiselect')
    return of('select', 'equals', 'not_equals', 'in', 'not_in');
  return of(component === 'date' ? 'date' : 'text', 'equals', 'not_equals', 'empty', 'exists');
}
