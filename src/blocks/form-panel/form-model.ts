import { holds, type Condition } from '../../contract/condition.ts';
import type { FormErrors } from '../../contract/form-errors.ts';
import { typeOf } from '../../fields/field-types.ts';
import type { Field } from '../../fields/reader.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import type { Store } from '../../lib/store.ts';
import { holdsFile, own, toText, type Dictionary } from '../../lib/values.ts';
import { fieldsOf, type FormPanelData } from './reader.ts';

type Messages = Record<string, string | undefined>;

/** What the reader has entered, over the initial values. */
export interface Input {
  edits: Dictionary;
  /** Why an edit cannot be sent, in its control's words. */
  faults: Messages;
}

/** All that a form holds beyond the server's data, by field key. */
export interface FormState extends Input {
  /** The edits that the server has accepted, without sending new values. */
  saved: Dictionary;
  /** What the browser's checks have found and show. */
  problems: Messages;
  serverErrors: FormErrors;
}

export const UNTOUCHED: FormState = { edits: {}, faults: {}, saved: {}, problems: {}, serverErrors: {} };

/** A form's rules over its state, with no React and no DOM. */
export interface FormModel {
  store: Store<FormState>;
  fields: Field[];
  /** Changes when the fields or their values do, and not when the same ones are sent again. */
  identity: string;
  valueOf: (key: string) => unknown;
  initialOf: (key: string) => unknown;
  isVisible: (field: Field) => boolean;
  isDisabled: (field: Field) => boolean;
  isRequired: (field: Field) => boolean;
  edit: (key: string, value: unknown, fault?: string) => void;
  /** The edits that differ from what the server has. */
  unsaved: () => Input;
  isDirty: () => boolean;
  /** Runs the browser's checks and shows what they find. */
  check: (fields: readonly Field[]) => boolean;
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

  const valueOver = (layer: Dictionary, key: string): unknown =>
    own(Object.hasOwn(layer, key) ? layer : initial, key);
  const valueOf = (key: string): unknown => valueOver(store.get().edits, key);
  const when = (rule: Condition | undefined): boolean =>
    rule !== undefined && holds(rule, { [rule.field]: valueOf(rule.field) });
  const isVisible = ({ props }: Field): boolean =>
    !when(props.hidden_when) && (!props.visible_when || when(props.visible_when));
  const isDisabled = ({ props }: Field): boolean => props.disabled || when(props.disabled_when);
  const isRequired = (field: Field): boolean =>
    !typeOf(field).isNeverMissing &&
    !isDisabled(field) &&
    (field.props.required || when(field.props.required_when));

  function problemOf(field: Field): string | undefined {
    const { isHidden, isAdvisory, checks = [] } = typeOf(field);
    const isServerOnly = data.meta.validation === 'server';
    if (isHidden || !isVisible(field)) return undefined;
    // Even with checks off, what could not be read must not be sent as if it had been.
    const fault = isServerOnly && isAdvisory ? undefined : own(store.get().faults, field.key);
    // Nothing is asked of a field that the reader cannot change.
    if (isDisabled(field) || field.props.readOnly) return undefined;
    if (fault || isServerOnly) return fault;

    const value = valueOf(field.key);
    if (toText(value).trim() === '')
      return isRequired(field) ? translator.ui('form.check.required') : undefined;
    return checks.map((check) => check(value, field, translator)).find(Boolean);
  }

  function check(checked: readonly Field[]): boolean {
    const found = checked.map((field) => [field.key, problemOf(field)] as const);
    // Two fields may share a key under opposite conditions, and the hidden one must not clear the other's problem.
    const problems = found.filter(([, problem]) => problem !== undefined);
    const state = store.get();
    store.set({ ...state, problems: { ...state.problems, ...Object.fromEntries([...found, ...problems]) } });
    return problems.length === 0;
  }

  function edit(key: string, value: unknown, fault?: string): void {
    const before = valueOf(key);
    const state = store.get();
    const { [key]: _answered, ...otherErrors } = state.serverErrors;
    store.set({
      ...state,
      edits: { ...state.edits, [key]: value },
      faults: { ...state.faults, [key]: fault },
      problems: { ...state.problems, [key]: undefined },
      serverErrors: own(state.serverErrors, key) ? otherErrors : state.serverErrors,
    });

    for (const field of fields) {
      const { derive } = typeOf(field);
      const { sourceField, readOnly, required_when, disabled_when, visible_when, hidden_when } = field.props;
      const follows = derive && sourceField === key && field.key !== key && !readOnly && !isDisabled(field);
      // It follows for as long as nobody has given it a value of its own.
      if (follows && ['', derive(before, translator)[0]].includes(valueOf(field.key))) {
        const [derived, problem] = derive(value, translator);
        edit(field.key, derived, problem);
        if (problem) check([field]);
      }
      // The edit may have made another field optional, and so mended it.
      const dependsOnIt = [required_when, disabled_when, visible_when, hidden_when].some(
        (rule) => rule?.field === key,
      );
      if (dependsOnIt && own(state.problems, field.key) && !problemOf(field)) check([field]);
    }
  }

  function unsaved(): Input {
    const { edits, faults, saved } = store.get();
    const changed = Object.entries(edits).filter(([key, value]) => !isSame(value, valueOver(saved, key)));
    return {
      edits: Object.fromEntries(changed),
      faults: Object.fromEntries(changed.map(([key]) => [key, own(faults, key)])),
    };
  }

  /** A disabled field's unreadable text cannot be mended, so the value that it had is sent. */
  const toSend = (field: Field): unknown =>
    isDisabled(field) && own(store.get().faults, field.key) ? own(initial, field.key) : valueOf(field.key);

  return {
    store,
    fields,
    valueOf,
    isVisible,
    isDisabled,
    isRequired,
    edit,
    check,
    unsaved,
    identity: JSON.stringify([fields.map(({ component }) => component), cast, sortedEntries(data.values)]),
    initialOf: (key) => own(initial, key),
    isDirty: () => Object.keys(unsaved().edits).length > 0,
    body: () => Object.fromEntries(fields.filter(isVisible).map((field) => [field.key, toSend(field)])),
  };
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b || holdsFile([a, b])) return a === b;
  return Array.isArray(a) && Array.isArray(b)
    ? JSON.stringify(a) === JSON.stringify(b)
    : toText(a) === toText(b);
}

function sortedEntries(values: Dictionary): unknown[] {
  return Object.keys(values)
    .sort()
    .map((key) => [key, values[key]]);
}
