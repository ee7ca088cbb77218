import { createInstance } from 'i18next';
import { IntlMessageFormat } from 'intl-messageformat';
import { createI18n } from 'lodger/i18n';
import { interleave, mapValues, median, printSamples, printTarget } from '../support/report.ts';

type Values = Record<string, string | number>;
type Translate = (key: string, values: Values) => unknown;

const KEYS = 200;
const CALLS = 40_000;
const KINDS = ['plain', 'variable', 'plural'] as const;

const byKey = (texts: (index: number) => Record<string, string>): Record<string, string> =>
  Object.fromEntries(Array.from({ length: KEYS }, (_, index) => Object.entries(texts(index))).flat());

async function contestants(): Promise<Record<string, Translate>> {
  const icu = byKey((n) => ({
    [`plain${n}`]: `Text ${n}`,
    [`variable${n}`]: `Hello {name}, ${n}`,
    [`plural${n}`]: `{count, plural, one {# file ${n}} other {# files ${n}}}`,
  }));
  const translation = byKey((n) => ({
    [`plain${n}`]: `Text ${n}`,
    [`variable${n}`]: `Hello {{name}}, ${n}`,
    [`plural${n}_one`]: `{{count, number}} file ${n}`,
    [`plural${n}_other`]: `{{count, number}} files ${n}`,
  }));
  const compiled = new Map(
    Object.entries(icu).map(([key, text]) => [key, new IntlMessageFormat(text, 'en')]),
  );
  const i18next = createInstance();
  await i18next.init({
    lng: 'en',
    resources: { en: { translation } },
    interpolation: { escapeValue: false },
  });
  return {
    Lodger: createI18n({ messages: { en: icu } }).t,
    'intl-messageformat': (key, values) => compiled.get(key)?.format(values),
    i18next: (key, values) => i18next.t(key, values),
  };
}

export async function run(): Promise<void> {
  const all = await contestants();
  // Half of the counts are beyond those whose answers Lodger remembers.
  const calls = KINDS.map((kind) => ({
    kind,
    list: Array.from({ length: 1000 }, (_, index): [string, Values] => [
      `${kind}${(index * 7) % KEYS}`,
      kind === 'plural' ? { count: index % 2 ? index % 30 : 2000 + index * 13 } : { name: `Reader ${index}` },
    ]),
  }));
  for (const [key, values] of calls.flatMap(({ list }) => list)) {
    const texts = new Set(Object.values(all).map((t) => t(key, values)));
    if (texts.size > 1) throw new Error(`The libraries disagree on "${key}": ${[...texts].join(' | ')}`);
  }

  const time = (t: Translate, list: [string, Values][]): number => {
    const start = performance.now();
    for (let done = 0; done < CALLS; done += list.length) for (const [key, values] of list) t(key, values);
    return ((performance.now() - start) * 1e6) / CALLS;
  };
  const samples = await interleave(
    5,
    mapValues(all, (t) => () => Object.fromEntries(calls.map(({ kind, list }) => [kind, time(t, list)]))),
  );
  printSamples('One call of t, in ns', samples);
  for (const kind of KINDS) {
    const against = (peer: string): number => median(samples[peer]?.[kind]) / median(samples.Lodger?.[kind]);
    printTarget(`${kind}: times as fast as intl-messageformat`, against('intl-messageformat'), { least: 1 });
    printTarget(`${kind}: times as fast as i18next`, against('i18next'), {
      least: kind === 'plural' ? 1 : 5,
    });
  }
}
