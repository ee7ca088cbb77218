import { escapeText } from './parse.ts';

/** Inline JSX, as the runtime and the extractor both see it. `value` is what fills the place at run time. */
export type Piece =
  | string
  /** `type` is an HTML element's name, or undefined for a component. */
  | { kind: 'tag'; type?: string; children: Piece[]; value?: unknown }
  | { kind: 'variable'; type: keyof typeof VARIABLE_NAMES; name?: string; value?: unknown }
  | {
      kind: 'plural' | 'select';
      name?: string;
      branches: [string, Piece[]][];
      value?: unknown;
      chosen?: string;
    };

/** What a variable is called when it has no `name`. A second one of a kind gets a 2. */
export const VARIABLE_NAMES = { Var: 'value', Num: 'number', Currency: 'amount', DateTime: 'date' };

const PLURAL_FORMS = ['none', 'zero', 'one', 'two', 'few', 'many'];

/** The props of `<Plural>` or `<Branch>` that are branches, by selector, in an order that their own does not change. */
export function branchesOf<Content>(
  kind: 'plural' | 'select',
  props: Record<string, Content>,
): [string, Content | undefined][] {
  const given = Object.keys(props).filter(
    (key) => !['value', 'name', 'key', 'children', 'other'].includes(key),
  );
  const keys = kind === 'plural' ? PLURAL_FORMS.filter((form) => given.includes(form)) : given.sort();
  const branches = keys.map((key): [string, Content | undefined] => [
    kind === 'plural' && key === 'none' ? '=0' : key,
    props[key],
  ]);
  return [...branches, ['other', props.other ?? props.children]];
}

type Counts = Record<string, number>;
type Named = Record<string, unknown>;

/** The ICU source of inline JSX, and the values that it names. */
export function writeSource(pieces: readonly Piece[]): { source: string; values: Named } {
  const values: Named = {};
  return { source: write(pieces, {}, values).replace(/^ | $/g, ''), values };
}

function write(pieces: readonly Piece[], counts: Counts, values: Named): string {
  let source = '';
  let text = '';
  // Spaces collapse as in HTML, so that how the code is wrapped changes no identity. In a plural, `#` stays the number.
  const flush = (): string => escapeText(text.replace(/[ \t\r\n]+/g, ' '));
  for (const piece of pieces) {
    if (typeof piece === 'string') text += piece;
    else {
      source += flush() + writePiece(piece, counts, values);
      text = '';
    }
  }
  return source + flush();
}

function writePiece(piece: Exclude<Piece, string>, counts: Counts, values: Named): string {
  const numbered = (base: string): string => {
    const count = (counts[base] = (counts[base] ?? 0) + 1);
    return count > 1 ? `${base}${/\d$/.test(base) ? '_' : ''}${count}` : base;
  };
  const name =
    piece.kind === 'tag'
      ? numbered(piece.type ?? 'c')
      : (piece.name ??
        numbered(
          piece.kind === 'variable'
            ? VARIABLE_NAMES[piece.type]
            : { plural: 'count', select: 'choice' }[piece.kind],
        ));
  // The number of a plural also fills a `<Num>` of the same name.
  if (piece.kind !== 'variable' || !(name in values)) values[name] = piece.value;

  if (piece.kind === 'variable') return `{${name}}`;
  if (piece.kind === 'tag') {
    const content = write(piece.children, counts, values);
    return content ? `<${name}>${content}</${name}>` : `<${name}/>`;
  }

  // Branches reuse their names, so that translators see one `<a>`. Each name stands for what the source would show.
  const before = { ...counts };
  const inBranches: Named = {};
  const branches = piece.branches.map(([key, children]) => {
    const [ownCounts, own] = [{ ...before }, {}];
    const content = write(children, ownCounts, own);
    for (const [base, count] of Object.entries(ownCounts)) counts[base] = Math.max(counts[base] ?? 0, count);
    Object.assign(inBranches, key === piece.chosen ? own : { ...own, ...inBranches });
    return `${key} {${content}}`;
  });
  Object.assign(values, { ...inBranches, ...values });
  return `{${name}, ${piece.kind}, ${branches.join(' ')}}`;
}
