import { own } from '../lib/values.ts';
import { word, wordOr } from './schema.ts';

const TONES = ['success', 'warning', 'danger', 'info', 'neutral'] as const;
const SYNONYMS = {
  destructive: 'danger',
  error: 'danger',
  secondary: 'neutral',
  default: 'neutral',
} as const;

/** What a colour means. Backends spell these in several ways. */
export type Tone = (typeof TONES)[number];

export const tone = word(TONES, SYNONYMS);
export const toneOrNeutral = wordOr('neutral', TONES, SYNONYMS);

const STATUS_WORDS: readonly (readonly [Tone, string])[] = [
  [
    'success',
    'active approved available completed connected delivered enabled granted healthy paid published success yes ativo concluído publicado',
  ],
  [
    'warning',
    'degraded expiring in_progress incomplete low_stock open outdated pending slow warning pendente',
  ],
  [
    'danger',
    'abandoned blocked bounced cancelled disconnected error expired failed rejected revoked erro falhou',
  ],
];

const STATUS_TONES = Object.fromEntries(
  STATUS_WORDS.flatMap(([meaning, words]) => words.split(' ').map((status) => [status, meaning])),
);

/** The tone of a status: from the backend's own map, then from the words that backends count on. */
export function toneOfStatus(
  status: string,
  statusMap: Readonly<Record<string, Tone | undefined>> = {},
  otherwise: Tone = 'neutral',
): Tone {
  const wanted = status.trim().toLowerCase();
  const mapped = Object.entries(statusMap).find(([name]) => name.toLowerCase() === wanted)?.[1];
  return mapped ?? own(STATUS_TONES, wanted.replaceAll(' ', '_')) ?? otherwise;
}
