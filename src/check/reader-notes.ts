import type { GenericSchema } from 'valibot';
import { condition, isKnownOperator, OPERATORS } from '../contract/condition.ts';
import { isDictionary } from '../lib/values.ts';
import type { Remark } from './remarks.ts';
import { closest, didYouMean } from './suggest.ts';
import { timeNotes } from './time-notes.ts';
import { unreadKeys } from './unread-keys.ts';
import { entriesOf, walk, type Part, type Walk } from './walk.ts';

const { operator: OPERATOR_ENTRY } = entriesOf(condition);

/** What a reader passes over in silence, at any depth of its input. */
export function readerNotes(reader: GenericSchema, input: unknown): Remark[] {
  const { parts, strayWords } = walk(reader, input);
  return [
    ...parts.flatMap((part) => [...unreadKeys(part), ...operatorNotes(part), ...timeNotes(part)]),
    ...strayWords.flatMap(wordNotes),
  ];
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
  if (!key) return [];
  const advice = didYouMean(closest(word, known)) || `. It knows ${known.join(', ')}`;
  return [{ holder, key, message: `Lodger does not know "${word}" here${advice}` }];
}
