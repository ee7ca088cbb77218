/** A message, read. */
export type Node = string | Argument | Choice | Tag;

/** `{name}`, or `{name, type, style}`. `#` in a plural is the argument of that name. */
export interface Argument {
  kind: 'argument';
  name: string;
  type?: string;
  style?: string;
}

export interface Choice {
  kind: 'plural' | 'selectordinal' | 'select';
  name: string;
  offset: number;
  branches: Map<string, Node[]>;
}

export interface Tag {
  kind: 'tag';
  name: string;
  /** Absent for `<name/>`. */
  children?: Node[];
}

const MAX_DEPTH = 50;

const TEXT = /[^{}<#']+/y;
const OPENING_TAG = /<([a-z\d][\w.-]*)\s*(\/?)>/iy;
const CLOSING_TAG = /<\/([a-z\d][\w.-]*)\s*>/iy;
const ARGUMENT = /\{\s*([\p{L}\p{M}\p{N}_]+)\s*(?:,\s*(\w+)\s*)?/uy;
const STYLE = /(?:,([^{}]*))?\}/y;
const OFFSET = /,\s*(?:offset:\s*(\d+))?/y;
const SELECTOR = /\s*(=-?\d+(?:\.\d+)?|[\p{L}\p{M}\p{N}_-]+)\s*\{/uy;
const END = /\s*\}/y;
/** French and Italian put an apostrophe right before a word, which ICU would take for the start of a quotation. */
const ELISION = /(?<=\p{L})'(?=\{[\p{L}\p{N}_]|<[\w/])/uy;
const QUOTED = /'([{}<>#](?:[^']|'')*)'?/y;

/** Reads ICU MessageFormat, with tags. Throws a `SyntaxError` that says where it is wrong. */
export function parseMessage(message: string): Node[] {
  let at = 0;

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(message);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function fail(expected: string): never {
    throw new SyntaxError(`Expected ${expected} at character ${at + 1}`);
  }

  /** `end` is `}`, a tag's name, or empty for the whole message. */
  function readNodes(end: string, isInPlural: boolean, depth: number, isInBranch: boolean): Node[] {
    if (depth > MAX_DEPTH) fail('less nesting');
    const nodes: Node[] = [];
    while (at < message.length) {
      const closed = isInBranch && message[at] === '}' ? message[at++] : take(CLOSING_TAG)?.[1];
      if (closed === end) return nodes;
      if (closed) break;
      const node = readNode(isInPlural, depth, isInBranch);
      const last = nodes.at(-1);
      if (typeof node === 'string' && typeof last === 'string') nodes[nodes.length - 1] = last + node;
      else nodes.push(node);
      if (!end && at === message.length) return nodes;
    }
    return message ? fail(end === '}' ? '}' : end ? `</${end}>` : 'no closing tag') : nodes;
  }

  function readNode(isInPlural: boolean, depth: number, isInBranch: boolean): Node {
    const character = message.charAt(at);
    if (character === '{') return readArgument(isInPlural, depth + 1);
    const [, name, isEmpty] = take(OPENING_TAG) ?? [];
    if (name)
      return {
        kind: 'tag',
        name,
        children: isEmpty ? undefined : readNodes(name, isInPlural, depth + 1, isInBranch),
      };

    const text = (take(TEXT) ?? take(ELISION))?.[0];
    if (text) return text;
    const quoted = isInPlural || message[at + 1] !== '#' ? take(QUOTED)?.[1] : undefined;
    if (quoted) return quoted.replaceAll("''", "'");
    at += message.startsWith("''", at) ? 2 : 1;
    return character === '#' && isInPlural ? { kind: 'argument', name: '#' } : character;
  }

  function readArgument(isInPlural: boolean, depth: number): Argument | Choice {
    const [, name = '', type] = take(ARGUMENT) ?? fail('a variable’s name');
    if (type !== 'plural' && type !== 'selectordinal' && type !== 'select') {
      const [, style] = take(STYLE) ?? fail('}');
      return style !== undefined && !type
        ? fail('a type')
        : { kind: 'argument', name, type, style: style?.trim() };
    }
    const offset = Number((take(OFFSET) ?? fail('a comma'))[1] ?? 0);
    const branches = new Map<string, Node[]>();
    while (!take(END)) {
      const [, selector = ''] = take(SELECTOR) ?? fail('a branch');
      branches.set(selector, readNodes('}', isInPlural || type !== 'select', depth, true));
    }
    return branches.has('other') ? { kind: type, name, offset, branches } : fail('an "other" branch');
  }

  return readNodes('', false, 0, false);
}

/** Every node but text, from all branches and tags. */
export function partsOf(nodes: readonly Node[]): Exclude<Node, string>[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    const inner =
      node.kind === 'argument'
        ? []
        : node.kind === 'tag'
          ? (node.children ?? [])
          : [...node.branches.values()].flat();
    return [node, ...partsOf(inner)];
  });
}

/** Text as a message that shows just that text. */
export function escapeText(text: string, isInPlural = false): string {
  const special = isInPlural ? /['{}<>#]+/g : /['{}<>]+/g;
  return text.replace(special, (run, place: number) => {
    const isHarmless = /^(?:'|>+)$/.test(run) && (run !== "'" || (text[place + 1] ?? '#') !== '#');
    if (isHarmless) return run;
    const [, apostrophes = '', rest = ''] = /^('*)(.*)$/.exec(run.replaceAll("'", "''")) ?? [];
    return rest ? `${apostrophes}'${rest}'` : apostrophes;
  });
}
