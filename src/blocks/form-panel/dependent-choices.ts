import type { Translator } from '../../i18n/shell/translator.ts';
import { toText, type Dictionary } from '../../lib/values.ts';
import type { FormModel } from './form-model.ts';
import { isSame } from './form-state.ts';
import { fallbackChoice, sourcesOf } from './option-sources.ts';
import { isShown, slotsOf, type Slot } from './slots.ts';

/** By path: each dependent choice, and the values of its sources. */
type Choices = Map<string, { value: unknown; sources: unknown[] }>;

const dependents = ({ root }: FormModel): Slot[] =>
  slotsOf(root).filter(
    ({ group, field, index }) => index === undefined && sourcesOf(field, group).length > 0,
  );

const sourceValues = ({ group, field }: Slot, former: Dictionary = {}): unknown[] =>
  sourcesOf(field, group).map((name) => {
    const holder = group.holderOf(name);
    return !holder?.parent && Object.hasOwn(former, name) ? former[name] : holder?.valueOf(name);
  });

/** @param former Values that the form's own fields had when the choices were made. */
export function choicesIn(form: FormModel, former?: Dictionary): Choices {
  return new Map(
    dependents(form).map((slot) => [
      slot.path,
      { value: slot.group.valueOf(slot.field.key), sources: sourceValues(slot, former) },
    ]),
  );
}

/** After new values from the server: a choice and its sources must not come one from the user and one from the server. */
export function alignChoices(form: FormModel, before: Choices, translator: Translator): void {
  const { ui, label } = translator;
  for (const slot of dependents(form)) {
    const { group, field, path } = slot;
    const { key, props } = field;
    if (props.readOnly || group.isDisabled(field)) continue;
    const [was, value, names] = [before.get(path), group.valueOf(key), sourcesOf(field, group)];
    const changed = names[sourceValues(slot).findIndex((each, at) => was && !isSame(each, was.sources[at]))];
    const isAllStored = [key, ...names].every((name) =>
      isSame(group.holderOf(name)?.valueOf(name), group.holderOf(name)?.initialOf(name)),
    );
    const next = was && changed === undefined ? was.value : fallbackChoice(field, group, translator);
    if (isAllStored || isSame(value, next)) continue;
    form.edit(group, key, next);
    if (changed === undefined || toText(value) === '' || !isShown(slot)) continue;

    const source = group.holderOf(changed)?.fields.find((each) => each.key === changed);
    const message = ui('form.options.changed', { name: label(source?.props.label) || changed });
    // As the server's errors do, it stays until the field is edited or the form is answered.
    const state = form.store.get();
    form.store.set({ ...state, serverErrors: { ...state.serverErrors, [path]: [{ message, domain: '' }] } });
  }
}
