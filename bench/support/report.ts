/** Samples by contestant, then by measure. */
export type Samples = Record<string, Record<string, number[]>>;

/** Runs the contestants in turn, round after round, so that a slow moment falls on all alike. The first round warms up. */
export async function interleave(
  rounds: number,
  contestants: Record<string, () => Record<string, number> | Promise<Record<string, number>>>,
): Promise<Samples> {
  const samples: Samples = {};
  for (let round = 0; round <= rounds; round++) {
    for (const [name, measure] of Object.entries(contestants)) {
      const results = Object.entries(await measure());
      if (round > 0) for (const [what, value] of results) ((samples[name] ??= {})[what] ??= []).push(value);
    }
  }
  return samples;
}

export function median(values: readonly number[] = []): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

const short = (value: number): string => String(Number(value.toPrecision(3)));

/** Medians, with the lowest and highest sample. */
export function printSamples(title: string, samples: Samples): void {
  const describe = (values: number[]): string =>
    `${short(median(values))} (${short(Math.min(...values))}–${short(Math.max(...values))})`;
  console.log(`\n${title}`);
  console.table(mapValues(samples, (measures) => mapValues(measures, describe)));
}

export function ratio(samples: Samples, name: string, what: string, other = 'plain'): number {
  return median(samples[name]?.[what]) / median(samples[other]?.[what]);
}

export function printRatios(samples: Samples, ...measures: string[]): void {
  const rows = measures.map((what) => [
    `${what} ÷ plain`,
    mapValues(samples, (_, name) => Number(ratio(samples, name, what).toFixed(2))),
  ]);
  console.table(Object.fromEntries(rows));
}

/** Says whether a figure is within its limit. A miss is printed and fails nothing, since timings depend on the machine. */
export function printTarget(name: string, value: number, limit: { most: number } | { least: number }): void {
  const [isMet, words] =
    'most' in limit
      ? [value <= limit.most, `at most ${limit.most}`]
      : [value >= limit.least, `at least ${limit.least}`];
  console.log(`${isMet ? 'met ' : 'MISS'}  ${name}: ${short(value)} (${words})`);
}

export function mapValues<From, To>(
  source: Record<string, From>,
  change: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(source).map(([key, value]) => [key, change(value, key)]));
}
