import { FIELD_COMPONENTS, FIELD_TYPES } from '../fields/names.ts';
import { FILTER_TYPES, TARGET_KINDS, VALUE_KINDS } from './names.ts';
import type { IsRegistered } from './registered.ts';
import type { Remark } from './remarks.ts';
import { closest, didYouMean, unknownWord } from './suggest.ts';
import type { Part } from './walk.ts';

/** A name outside its set, where the reader takes any text. */
export function nameNotes(part: Part, isRegistered: IsRegistered): Remark[] {
  const { name, entries, sent: holder, upgraded } = part;
  const among = (key: string, known: readonly string[], others: readonly string[] = []): Remark[] => {
    const word = upgraded[key];
    const isStray = typeof word === 'string' && !known.includes(word) && !others.includes(word);
    return isStray ? [{ holder, key, message: unknownWord(word, known) }] : [];
  };
  if (name === 'available') return among('type', FILTER_TYPES);
  if (name === 'target') return among('kind', TARGET_KINDS);
  if (name === 'editable') return componentNotes(part, isRegistered);
  const showsValue = 'copyable' in entries || (name === 'columns' && 'kind' in entries);
  return showsValue && !isRegistered('cell', String(upgraded.kind))
    ? among('kind', VALUE_KINDS, FIELD_TYPES)
    : [];
}

export function componentNotes(
  { sent, upgraded: { component } }: Part,
  isRegistered: IsRegistered,
): Remark[] {
  if (
    typeof component !== 'string' ||
    FIELD_COMPONENTS.includes(component) ||
    isRegistered('field', component)
  )
    return [];
  const guess = didYouMean(closest(component, FIELD_COMPONENTS));
  const message = `"${component}" is no built-in component, so the app must register it${guess}`;
  return [{ holder: sent, key: 'component', message }];
}
