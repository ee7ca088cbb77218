import { holds, type Condition } from '../../contract/condition.ts';
import { toList } from '../../contract/schema.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { isBlank, own, toText, toWireText, type Dictionary } from '../../lib/values.ts';
import { isItemList, isSame, originOf, type Input, type Item } from './form-state.ts';
import type { FormField } from './typed-schema.ts';

/** The values of fields that stand side by side: a form's own, or those of one item of a repeater. */
export interface FieldGroup {
  fields: readonly FormField[];
  /** For an item: the group that its repeater is in. */
  parent?: { group: FieldGroup; field: FormField };
  /** The key's place in the whole form. */
  pathOf: (key: string) => string;
  valueOf: (key: string) => unknown;
  initialOf: (key: string) => unknown;
  faultOf: (key: string) => string | undefined;
  /** The nearest group that has this key, for conditions and addresses. */
  holderOf: (key: string) => FieldGroup | undefined;
  /** A value as other fields see it: a hidden field has none. */
  lookUp: (key: string) => unknown;
  /** True if every field with this key is hidden by a condition. */
  hides: (key: string) => boolean;
  isVisible: (field: FormField) => boolean;
  isDisabled: (field: FormField) => boolean;
  isRequired: (field: FormField) => boolean;
  /** Takes a value, and nothing follows from it. */
  put: (key: string, value: unknown, fault?: string) => void;
  itemOf: (field: FormField, id: string) => FieldGroup;
  /** Whether two values of the field with this key are the same to the user. */
  areSame: (key: string, a: unknown, b: unknown) => boolean;
  /** What is to be sent of the fields that are not hidden. */
  body: () => Dictionary;
}

export interface GroupSource {
  fields: readonly FormField[];
  translator: Translator;
  read: () => Input & { values: Dictionary };
  write: (input: Input) => void;
  parent?: FieldGroup['parent'];
  prefix?: string;
  /** An unedited value is not even given the type that the wire format names for it. */
  isExact: boolean;
}

const GONE: Item = { id: '', values: {}, edits: {}, faults: {} };

/** By a group's fields, then by its values. A type's `initial` may make a new list each time, and React would redraw for ever. */
const initials = new WeakMap<object, WeakMap<Dictionary, Dictionary>>();

function initialsOf(fields: readonly FormField[], values: Dictionary, translator: Translator): Dictionary {
  const known = initials.get(fields) ?? new WeakMap<Dictionary, Dictionary>();
  initials.set(fields, known);
  const startOf = ({ key, type, props }: FormField): [string, unknown] => {
    const sent = own(values, key) ?? undefined;
    return [key, type.initial ? type.initial(sent, { ...translator, props }) : (sent ?? '')];
  };
  // Values without a field are there for conditions.
  const all = known.get(values) ?? { ...values, ...Object.fromEntries(fields.map(startOf)) };
  known.set(values, all);
  return all;
}

/** An item's value for one of its fields. */
export function valueIn(
  item: Input & { values: Dictionary },
  key: string,
  fields: readonly FormField[],
  translator: Translator,
): unknown {
  return own(Object.hasOwn(item.edits, key) ? item.edits : initialsOf(fields, item.values, translator), key);
}

/** Whether two values of the field with this key are the same to the user. */
export function areSameIn(
  among: readonly FormField[],
  key: string,
  a: unknown,
  b: unknown,
  translator: Translator,
): boolean {
  const inner = among.find((field) => field.key === key && field.item)?.item?.fields;
  if (a === b || !inner || !isItemList(a) || !isItemList(b)) return isSame(a, b);
  const isTwin = (item: Item, other?: Item): boolean =>
    other !== undefined &&
    originOf(item) === originOf(other) &&
    inner.every(({ key: name }) =>
      areSameIn(
        inner,
        name,
        valueIn(item, name, inner, translator),
        valueIn(other, name, inner, translator),
        translator,
      ),
    );
  return a.length === b.length && a.every((item, index) => isTwin(item, b[index]));
}

/**
 * Backends count on the wire format's types: `true` for PHP's `"1"`, 12 for `"12"`, and the empty value for null.
 * Where that would change its spelling, as for `"12.50"`, the value stays as it came.
 */
function inWireType(sent: unknown, initial: unknown): unknown {
  const isFlag = typeof initial === 'boolean' && ['', 'true', 'false'].includes(toText(sent));
  return sent === null || isFlag || toWireText(toList(sent)) === toWireText(initial) ? initial : sent;
}

export function createFieldGroup(source: GroupSource): FieldGroup {
  const { fields, translator, read, write, parent, isExact, prefix = '' } = source;
  const byKey = new Map<string, FormField[]>();
  for (const field of fields) byKey.set(field.key, [...(byKey.get(field.key) ?? []), field]);
  const items = new Map<FormField, Map<string, FieldGroup>>();
  // Conditions may form a ring.
  const asking = new Set<string>();

  const valueOf = (key: string): unknown => valueIn(read(), key, fields, translator);
  const initialOf = (key: string): unknown => own(initialsOf(fields, read().values, translator), key);
  const faultOf = (key: string): string | undefined => own(read().faults, key);
  const holderOf = (key: string): FieldGroup | undefined =>
    byKey.has(key) || Object.hasOwn(read().values, key) ? group : parent?.group.holderOf(key);

  function lookUp(key: string): unknown {
    const holder = holderOf(key);
    return holder?.hides(key) ? undefined : holder?.valueOf(key);
  }

  function hides(key: string): boolean {
    if (asking.has(key)) return false;
    asking.add(key);
    const isHidden = byKey.get(key)?.every((field) => !isVisible(field)) ?? false;
    asking.delete(key);
    return isHidden;
  }

  const when = (rule: Condition | undefined): boolean =>
    rule !== undefined && holds(rule, { [rule.field]: lookUp(rule.field) });

  function isVisible({ props: { visible_when: shows, hidden_when } }: FormField): boolean {
    if (when(hidden_when)) return false;
    if (!shows) return true;
    const holder = holderOf(shows.field);
    return !holder?.hides(shows.field) && holds(shows, { [shows.field]: holder?.valueOf(shows.field) });
  }

  const isDisabled = ({ props }: FormField): boolean =>
    props.disabled || when(props.disabled_when) || (parent?.group.isDisabled(parent.field) ?? false);

  const isRequired = (field: FormField): boolean =>
    field.control !== undefined &&
    !field.type.isNeverMissing &&
    !isDisabled(field) &&
    (field.props.required || when(field.props.required_when));

  function put(key: string, value: unknown, fault?: string): void {
    const { edits, faults } = read();
    write({ edits: { ...edits, [key]: value }, faults: { ...faults, [key]: fault } });
  }

  function itemOf(field: FormField, id: string): FieldGroup {
    const all = (): Item[] => {
      const value = valueOf(field.key);
      return Array.isArray(value) ? (value as Item[]) : [];
    };
    const known = items.get(field) ?? new Map<string, FieldGroup>();
    const item =
      known.get(id) ??
      createFieldGroup({
        translator,
        fields: field.item?.fields ?? [],
        parent: { group, field },
        isExact: true,
        prefix: `${prefix}${field.key}.${id}.`,
        // An item that was removed is asked once more before it leaves the page.
        read: () => all().find((each) => each.id === id) ?? GONE,
        write: (input) =>
          put(
            field.key,
            all().map((each) => (each.id === id ? { ...each, ...input } : each)),
          ),
      });
    items.set(field, known.set(id, item));
    return item;
  }

  /** Undefined for a field that is left out. */
  function toSend(field: FormField): unknown {
    const { key, type, item } = field;
    const { values, isNew } = read() as Item;
    const [sent, value] = [own(values, key), valueOf(key)];
    if (item && isItemList(value)) {
      const list = value.map(({ id }) => itemOf(field, id).body());
      const stored = isBlank(sent) ? [] : (toList(sent) as unknown[]);
      const isAsSent = list.length === stored.length && list.every((each, index) => each === stored[index]);
      return isAsSent && sent !== undefined && (sent !== null || isExact) ? sent : list;
    }
    // A disabled field's unreadable text cannot be mended, so the value that it had is sent.
    const isEdited = !isSame(value, initialOf(key)) && !(faultOf(key) && isDisabled(field));
    if (isEdited) return value;
    if (type.isWriteOnly) return undefined;
    if (sent === undefined) return parent && !isNew ? undefined : initialOf(key);
    return isExact || !field.hasWireType ? sent : inWireType(sent, initialOf(key));
  }

  function body(): Dictionary {
    const { values } = read();
    const sent = fields.filter(isVisible).map((field) => [field.key, toSend(field)] as const);
    // An item keeps what has no field, such as its id.
    const others = parent ? Object.entries(values).filter(([key]) => !byKey.has(key)) : [];
    const all = [...others, ...sent.filter(([, value]) => value !== undefined)];
    const isAsSent =
      all.length === Object.keys(values).length && all.every(([key, value]) => own(values, key) === value);
    return parent && isAsSent ? values : Object.fromEntries(all);
  }

  const group: FieldGroup = {
    fields,
    parent,
    valueOf,
    initialOf,
    faultOf,
    holderOf,
    lookUp,
    hides,
    isVisible,
    isDisabled,
    isRequired,
    put,
    itemOf,
    body,
    pathOf: (key) => prefix + key,
    areSame: (key, a, b) => areSameIn(fields, key, a, b, translator),
  };
  return group;
}
