import type { GenericSchema } from 'valibot';
import { formPanel } from '../blocks/form-panel/reader.ts';
import { condition, isKnownOperator, OPERATORS } from '../contract/condition.ts';
import { isDictionary } from '../lib/values.ts';
import { componentNotes, nameNotes } from './name-notes.ts';
import type { IsRegistered } from './registered.ts';
import type { Remark } from './remarks.ts';
import { closest, didYouMean, unknownWord } from './suggest.ts';
import { timeNotes } from './time-notes.ts';
import { unreadKeys } from './unread-keys.ts';
import { entriesOf, walk, type Part, type Walk } from './walk.ts';

const { operator: OPERATOR_ENTRY } = entriesOf(condition);

/** What a reader passes over in silence, at any depth of its input. */
export function readerNotes(reader: GenericSchema, input: unknown, isRegistered: IsRegistered): Remark[] {
  const { parts, strayWords } = walk(reader, input);
  return [
    ...parts.flatMap((part) => [...unreadKeys(part), ...operatorNotes(part), ...timeNotes(part)]),
    ...parts.flatMap((part) => [...nameNotes(part, isRegistered), ...innerFormNotes(part, isRegistered)]),
    ...strayWords.flatMap(wordNotes),
  ];
}

/** The reader of a panel or a dialog leaves its `schema` to the form's. */
function innerFormNotes({ name, upgraded: { schema } }: Part, isRegistered: IsRegistered): Remark[] {
  if (!['descriptor', 'form'].includes(name)) return [];
  const components = walk(formPanel, { schema }).parts.flatMap((part) => componentNotes(part, isRegistered));
  return [...readerNotes(formPanel, { schema }, isRegistered), ...components];
}

function operatorNotes({ entries, sent, upgraded: { operator } }: Part): Remark[] {
  if (entries.operator !== OPERATOR_ENTRY || typeof operator !== 'string' || isKnownOperator(operator))
    return [];
  const guess = didYouMean(closest(operator, Object.keys(OPERATORS)));
  return [
    {
      holder: sent,
      key: 'operator',
      message: `"${operator}" is no operator, so the condition always holds${guess}`,
    },
  ];
}

function wordNotes({ holder, key: name, word, known }: Walk['strayWords'][number]): Remark[] {
  // It may have come under an older key.
  const key = isDictionary(holder) && [name, ...Object.keys(holder)].find((each) => holder[each] === word);
  return key ? [{ holder, key, message: unknownWord(word, known) }] : [];
}
