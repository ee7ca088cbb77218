import type { Translator } from '../../i18n/shell/translator.ts';
import type { Store } from '../../lib/store.ts';
import { own, type Dictionary } from '../../lib/values.ts';
import { createFieldGroup, type FieldGroup } from './field-group.ts';
import { isSame, type FormState, type Input, type Unsaved } from './form-state.ts';
import { mergeValue, mergingField } from './merge.ts';
import { fallbackChoice, sourcesOf } from './option-sources.ts';
import { problemOf } from './problems.ts';
import type { FormPanelData } from './reader.ts';
import { slotsOf, type Slot } from './slots.ts';
import type { FormField } from './typed-schema.ts';

/** A form's rules over its state, with no React and no DOM. */
export interface FormModel {
  store: Store<FormState>;
  /** The form's own fields and values. */
  root: FieldGroup;
  /** Changes when the fields or their values do, and not when the same ones are sent again. */
  identity: string;
  /** Takes a value from the user, with all that follows from it. */
  edit: (group: FieldGroup, key: string, value: unknown, fault?: string) => void;
  /** The edits that differ from what the server has. */
  unsaved: () => Unsaved;
  /** Edits that were made over other values, as they apply to what the server has now. */
  rebased: (input: Unsaved) => Input;
  isDirty: () => boolean;
  /** Runs the browser's checks and shows what they find. @param slots By default, all. */
  check: (slots?: readonly Slot[]) => boolean;
}

export function createFormModel(
  fields: readonly FormField[],
  { values, meta }: Pick<FormPanelData, 'values' | 'meta'>,
  store: Store<FormState>,
  translator: Translator,
): FormModel {
  const root = createFieldGroup({
    fields,
    translator,
    isExact: meta.exact,
    read: () => ({ ...store.get(), values }),
    write: (input) => store.set({ ...store.get(), ...input }),
  });
  const problemAt = (slot: Slot): string | undefined =>
    problemOf(slot, translator, meta.validation === 'server');

  function check(slots: readonly Slot[] = slotsOf(root)): boolean {
    const found = slots.map((slot) => [slot.path, problemAt(slot)] as const);
    // Two fields may share a key under opposite conditions, and the hidden one must not clear the other's problem.
    const problems = found.filter(([, problem]) => problem !== undefined);
    const state = store.get();
    store.set({ ...state, problems: { ...state.problems, ...Object.fromEntries([...found, ...problems]) } });
    return problems.length === 0;
  }

  function edit(group: FieldGroup, key: string, value: unknown, fault?: string): void {
    const before = group.valueOf(key);
    const hadItems = group.fields.some((field) => field.key === key && field.item);
    const formerPaths = hadItems ? slotsOf(root).map(({ path }) => path) : [];
    group.put(key, value, fault);
    const slots = slotsOf(root);
    const paths = new Set(slots.map(({ path }) => path));
    dropErrors(store, [...pathsRound(group, key), ...formerPaths.filter((path) => !paths.has(path))]);

    if (!isSame(before, value)) {
      for (const slot of slots) if (slot.index === undefined) follow(slot, { group, key, before });
    }
    // The edit may have made another field optional, and so mended it.
    const { problems } = store.get();
    const flagged = slots.filter(({ path }) => own(problems, path));
    const still = new Set(flagged.filter(problemAt).map(({ path }) => path));
    const mended = flagged.filter(({ path }) => !still.has(path));
    if (mended.length > 0) check(mended);
  }

  /** Brings a field in line with the one that has changed, if it depends on that. */
  function follow(slot: Slot, changed: { group: FieldGroup; key: string; before: unknown }): void {
    const { group, field } = slot;
    const { key, type, props } = field;
    const isChanged = (name: string | undefined): boolean =>
      name === changed.key &&
      group.holderOf(name) === changed.group &&
      (name !== key || group !== changed.group);
    const sources = sourcesOf(field, group);
    if (!isChanged(props.sourceField) && !sources.some(isChanged)) return;
    if (props.readOnly || group.isDisabled(field)) return;
    const [current, context] = [group.valueOf(key), { ...translator, props }];

    if (type.derive && isChanged(props.sourceField)) {
      // It follows for as long as nobody has given it a value of its own.
      if (!isSame(current, '') && !isSame(current, type.derive(changed.before, context)[0])) return;
      const [derived, problem] = type.derive(changed.group.valueOf(changed.key), context);
      edit(group, key, derived, problem);
      if (problem) check([slot]);
    } else if (sources.some(isChanged)) {
      const next = fallbackChoice(field, group, translator);
      if (!isSame(current, next)) edit(group, key, next);
    }
  }

  function storedOf(key: string): unknown {
    const { saved } = store.get();
    return Object.hasOwn(saved, key) ? saved[key] : root.initialOf(key);
  }

  function rebased({ edits, faults, base = {} }: Unsaved): Input {
    const merged = Object.entries(edits).map(([key, mine]): [string, unknown] => [
      key,
      Object.hasOwn(base, key) ? mergeValue(fields, key, [base[key], mine, storedOf(key)], translator) : mine,
    ]);
    return { edits: Object.fromEntries(merged), faults };
  }

  function unsaved(): Unsaved {
    const { edits, faults } = store.get();
    const changed = Object.entries(edits).filter(([key, value]) => !root.areSame(key, value, storedOf(key)));
    const merging = changed.map(([key]) => key).filter((key) => mergingField(fields, key));
    const sources = slotsOf(root).flatMap(({ field, group }) =>
      sourcesOf(field, group).filter(
        (name) => group.holderOf(name) === root && changed.every(([key]) => key !== name),
      ),
    );
    return {
      edits: Object.fromEntries(changed),
      faults: Object.fromEntries(changed.map(([key]) => [key, own(faults, key)])),
      base: Object.fromEntries([...merging, ...sources].map((key) => [key, storedOf(key)])),
    };
  }

  return {
    store,
    root,
    edit,
    check,
    unsaved,
    rebased,
    identity: JSON.stringify([fields.map(({ key, component }) => [key, component]), sortedEntries(values)]),
    isDirty: () => Object.keys(unsaved().edits).length > 0,
  };
}

/** A field's path, and those of the items and repeaters round it. */
function pathsRound(group: FieldGroup, key: string): string[] {
  const { parent } = group;
  const outer = parent ? [group.pathOf('').slice(0, -1), ...pathsRound(parent.group, parent.field.key)] : [];
  return [group.pathOf(key), ...outer];
}

export function dropErrors(store: Store<FormState>, paths: readonly string[]): void {
  const state = store.get();
  // The same object where nothing goes, so that the summary is not redrawn.
  const without = <Value>(all: Record<string, Value>): Record<string, Value> =>
    paths.some((path) => own(all, path))
      ? Object.fromEntries(Object.entries(all).filter(([path]) => !paths.includes(path)))
      : all;
  const [problems, serverErrors] = [without(state.problems), without(state.serverErrors)];
  if (problems !== state.problems || serverErrors !== state.serverErrors)
    store.set({ ...state, problems, serverErrors });
}

function sortedEntries(values: Dictionary): unknown[] {
  return Object.keys(values)
    .sort()
    .map((key) => [key, values[key]]);
}
