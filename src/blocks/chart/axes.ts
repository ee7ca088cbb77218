import { scaleLinear, type ScaleLinear } from 'd3-scale';
import type { Series } from './model.ts';

const TICK_COUNT = 4;
/** In px, on the generous side for 12 px text. A label that still does not fit is cut, never overlapped. */
const LETTER_WIDTH = 7;
const LABEL_GAP = 10;
const WIDEST_LABEL = 120;
const SHORTEST_NAME = 52;
const WIDE_LETTERS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

export interface ValueAxis {
  /** From a value to px below the top of the plot. */
  y: ScaleLinear<number, number>;
  ticks: number[];
}

/** Always holds zero, so that lengths compare fairly. Whole data gets whole ticks. */
export function valueAxis(series: readonly Series[], height: number): ValueAxis {
  const numbers = series.flatMap((item) => item.numbers).filter((value) => value !== undefined);
  const low = numbers.reduce((least, value) => Math.min(least, value), 0);
  const high = numbers.reduce((most, value) => Math.max(most, value), 0) || (low === 0 ? 1 : 0);
  const count = numbers.every(Number.isInteger) ? Math.min(TICK_COUNT, high - low) : TICK_COUNT;
  const y = scaleLinear([low, high], [height, 0]).nice(count);
  return { y, ticks: y.ticks(count) };
}

/** The categories that get a label, evenly spaced, and the px that each label may take. */
export function thinLabels(categories: readonly string[], width: number): { shown: number[]; room: number } {
  if (width === 0) return { shown: [], room: 0 };
  const step = width / categories.length;
  const letters = categories.reduce((most, name) => Math.max(most, lettersPerLine(name)), 1);
  // A reader can infer a skipped date but not a skipped name, so names are cut before they are thinned.
  const isSequence = categories.every((name) => /\p{Nd}/u.test(name));
  const needed = Math.min(letters * LETTER_WIDTH + LABEL_GAP, WIDEST_LABEL);
  const showsAll = !isSequence && step >= SHORTEST_NAME;
  const every = showsAll ? 1 : Math.min(Math.ceil(needed / step), categories.length);
  // Each label stands in the middle of its group, so that none reaches past an end of the axis.
  const shown = Array.from(
    { length: Math.floor(categories.length / every) },
    (_, group) => group * every + Math.floor((every - 1) / 2),
  );
  return { shown, room: every * step };
}

/** A label may wrap once, between words. */
function lettersPerLine(name: string): number {
  const spelt = name.replace(WIDE_LETTERS, 'xx');
  return Math.max(Math.ceil(spelt.length / 2), ...spelt.split(' ').map((part) => part.length));
}
