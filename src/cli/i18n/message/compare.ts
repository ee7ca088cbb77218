import { compile } from '../../../i18n/core/compile.ts';
import { createFormat } from '../../../i18n/core/format.ts';
import { parseMessage, partsOf, type Node } from '../../../i18n/core/parse.ts';
import { COUNTS } from '../../../i18n/hosts/gettext.ts';
import { messageOf } from '../../../lib/values.ts';
import type { SourceMessage } from '../project/source.ts';
import { isChoice } from './print.ts';

export interface Flaw {
  kind: 'broken' | 'variables' | 'tags' | 'plural-forms' | 'too-long';
  message: string;
}

/** What is wrong with a translation, set beside its source. */
export function flawsOf(
  text: string,
  { source, maxChars }: Pick<SourceMessage, 'source' | 'maxChars'>,
  locale: string,
): Flaw[] {
  let nodes: Node[];
  try {
    nodes = parseMessage(text);
    compile(nodes, { locale, format: createFormat(locale) });
  } catch (error) {
    return [{ kind: 'broken', message: `${messageOf(error)}.` }];
  }
  const length = lengthOf(nodes);
  const tooLong: Flaw[] =
    maxChars && length > maxChars
      ? [{ kind: 'too-long', message: `It has ${length} characters, and may have ${maxChars}.` }]
      : [];
  return [...differences(nodes, source), ...missingForms(nodes, locale), ...tooLong];
}

function differences(nodes: readonly Node[], source: string): Flaw[] {
  let original: Node[];
  try {
    original = parseMessage(source);
  } catch {
    // The source's own fault is reported for the source.
    return [];
  }
  return (['variables', 'tags'] as const).flatMap((kind): Flaw[] => {
    const namesIn = (all: readonly Node[]): string[] =>
      partsOf(all).flatMap((part) =>
        part.name === '#' || (part.kind === 'tag') !== (kind === 'tags')
          ? []
          : part.kind === 'tag'
            ? `<${part.name}>`
            : `{${part.name}}`,
      );
    const [wanted, given] = [new Set(namesIn(original)), new Set(namesIn(nodes))];
    const lacking = [...wanted].filter((name) => !given.has(name));
    const extra = [...given].filter((name) => !wanted.has(name));
    const causes = [
      lacking.length > 0 && `It lacks ${lacking.join(', ')}.`,
      extra.length > 0 && `The source has no ${extra.join(', ')}.`,
    ].filter(Boolean);
    return causes.length > 0 ? [{ kind, message: causes.join(' ') }] : [];
  });
}

/** The categories that whole numbers reach, each with those numbers. Millions and fractions may take `other`. */
export function categoriesOf(locale: string, kind: 'plural' | 'selectordinal'): Map<string, number[]> {
  const rules = new Intl.PluralRules(locale, { type: kind === 'plural' ? 'cardinal' : 'ordinal' });
  const order = ['zero', 'one', 'two', 'few', 'many', 'other'];
  const all = order.map(
    (category) => [category, COUNTS.filter((count) => rules.select(count) === category)] as const,
  );
  return new Map(all.filter(([category, counts]) => counts.length > 0 || category === 'other'));
}

function missingForms(nodes: readonly Node[], locale: string): Flaw[] {
  return partsOf(nodes)
    .filter(isChoice)
    .flatMap(({ kind, name, branches }): Flaw[] => {
      if (kind === 'select') return [];
      const lacking = [...categoriesOf(locale, kind)].filter(
        ([category, counts]) =>
          !branches.has(category) && !counts.every((count) => branches.has(`=${count}`)),
      );
      const showsNumber = (key: string): boolean =>
        partsOf(branches.get(key) ?? []).some((part) => ['#', name].includes(part.name));
      const also = categoriesOf(locale, kind)
        .get('one')
        ?.find((count) => count > 1);
      if (also && branches.has('one') && showsNumber('other') && !showsNumber('one'))
        return [
          {
            kind: 'plural-forms',
            message: `The form "one" of {${name}} is also for ${also}, so it needs the number.`,
          },
        ];
      return lacking.length > 0
        ? [
            {
              kind: 'plural-forms',
              message: `{${name}} lacks ${lacking.map(([category]) => category).join(', ')}.`,
            },
          ]
        : [];
    });
}

const graphemes = new Intl.Segmenter();

/** Of the longest branch, without its variables. */
function lengthOf(nodes: readonly Node[]): number {
  const lengths = nodes.map((node) => {
    if (typeof node === 'string') return [...graphemes.segment(node)].length;
    if (node.kind === 'argument') return 0;
    return node.kind === 'tag'
      ? lengthOf(node.children ?? [])
      : Math.max(...Array.from(node.branches.values(), lengthOf));
  });
  return lengths.reduce((sum, length) => sum + length, 0);
}
