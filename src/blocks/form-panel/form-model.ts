import { holds, type Condition } from '../../contract/condition.ts';
import type { Translator } from '../../i18n/core/translator.ts';
import type { Store } from '../../lib/store.ts';
import { own, toText, type Dictionary } from '../../lib/values.ts';
import { typeOf } from './fields/field-types.ts';
import { fieldsOf, type Field, type FormErrors, type FormPanelData } from './reader.ts';

/** All that a form holds beyond the server's data, by field key. */
export interface FormState {
  /** What the reader has entered, over the initial values. */
  edits: Dictionary;
  /** What the browser's checks found. */
  problems: Record<string, string | undefined>;
  serverErrors: FormErrors;
}

export const UNTOUCHED: FormState = { edits: {}, problems: {}, serverErrors: {} };

/** A form's rules over its state, with no React and no DOM. */
export interface FormModel {
  store: Store<FormState>;
  fields: Field[];
  /** Changes when the fields or their values do, and not when the same ones are sent again. */
  identity: string;
  valueOf: (key: string) => unknown;
  isVisible: (field: Field) => boolean;
  isDisabled: (field: Field) => boolean;
  isRequired: (field: Field) => boolean;
  edit: (key: string, value: unknown) => void;
  /** Runs the browser's checks and shows what they find. `isIncomplete` tells of a half-typed date. */
  check: (fields: readonly Field[], isIncomplete: (field: Field) => boolean) => boolean;
  /** The request's body. */
  body: () => Dictionary;
}

export function createFormModel(
  data: FormPanelData,
  store: Store<FormState>,
  translator: Translator,
): FormModel {
  const fields = fieldsOf(data.schema);
  const cast = fields.map((field): [string, unknown] => {
    const sent = own(data.values, field.key);
    const { initial } = typeOf(field);
    return [field.key, initial ? initial(sent) : (sent ?? '')];
  });
  // Values without a field are not sent back, but conditions may test them.
  const initial = { ...data.values, ...Object.fromEntries(cast) };

  function valueOf(key: string): unknown {
    const { edits } = store.get();
    return own(Object.hasOwn(edits, key) ? edits : initial, key);
  }

  const when = (rule: Condition | undefined): boolean =>
    rule !== undefined && holds(rule, { [rule.field]: valueOf(rule.field) });
  const isVisible = ({ props }: Field): boolean =>
    !when(props.hidden_when) && (!props.visible_when || when(props.visible_when));
  const isDisabled = ({ props }: Field): boolean => props.disabled || when(props.disabled_when);
  const isRequired = (field: Field): boolean =>
    !typeOf(field).isNeverMissing &&
    !isDisabled(field) &&
    (field.props.required || when(field.props.required_when));

  function problemOf(field: Field, isIncomplete: boolean): string | undefined {
    const { Component, checks = [] } = typeOf(field);
    // Nothing is asked of a field that the reader cannot change.
    if (!Component || !isVisible(field) || isDisabled(field) || field.props.readOnly) return undefined;
    if (isIncomplete) return translator.ui('form.check.date');
    if (data.meta.validation === 'server') return undefined;

    const value = valueOf(field.key);
    if (toText(value).trim() === '')
      return isRequired(field) ? translator.ui('form.check.required') : undefined;
    return checks.map((check) => check(value, field, translator)).find(Boolean);
  }

  return {
    store,
    fields,
    identity: JSON.stringify([fields.map(({ component }) => component), cast, sortedEntries(data.values)]),
    valueOf,
    isVisible,
    isDisabled,
    isRequired,
    edit(key, value) {
      const { edits, problems, serverErrors } = store.get();
      const { [key]: _answered, ...otherErrors } = serverErrors;
      store.set({
        edits: { ...edits, [key]: value },
        problems: { ...problems, [key]: undefined },
        serverErrors: otherErrors,
      });

      // The edit may have made another field optional, and so mended it.
      const isMended = (field: Field): boolean =>
        Boolean(own(problems, field.key)) && !problemOf(field, false);
      const dependsOnIt = ({ props }: Field): boolean =>
        [props.required_when, props.disabled_when, props.visible_when, props.hidden_when].some(
          (rule) => rule?.field === key,
        );
      const mended = fields.filter((field) => dependsOnIt(field) && isMended(field));
      if (mended.length > 0) check(mended, () => false);
    },
    check,
    body: () => Object.fromEntries(fields.filter(isVisible).map(({ key }) => [key, valueOf(key)])),
  };

  function check(checked: readonly Field[], isIncomplete: (field: Field) => boolean): boolean {
    const found = checked.map((field) => [field.key, problemOf(field, isIncomplete(field))] as const);
    // Two fields may share a key under opposite conditions, and the hidden one must not clear the other's problem.
    const problems = found.filter(([, problem]) => problem !== undefined);
    const state = store.get();
    store.set({ ...state, problems: { ...state.problems, ...Object.fromEntries([...found, ...problems]) } });
    return problems.length === 0;
  }
}

function sortedEntries(values: Dictionary): unknown[] {
  return Object.keys(values)
    .sort()
    .map((key) => [key, values[key]]);
}
