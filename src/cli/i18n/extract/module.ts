import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync, visitorKeys, type Node, type Program } from 'oxc-parser';
import { decodeText } from '../../../lib/decode-text.ts';
import { inFile, lineAt } from '../fault.ts';

export interface Module {
  file: string;
  text: string;
  program: Program;
  parents: Map<Node, Node>;
  /** A file that this one imports by a relative path. */
  open: (specifier: string) => Module | undefined;
}

/** A node, and the file that it is in. */
export interface Site<Kind extends Node = Node> {
  node: Kind;
  module: Module;
}

/** What cannot be known from the code, with the remedy. */
export class SourceError extends Error {
  constructor(
    { node, module }: { node: { start: number }; module: Pick<Module, 'file' | 'text'> },
    cause: string,
  ) {
    super(`${module.file}:${lineAt(module.text, node.start)}: ${cause}`);
  }
}

export const SOURCE_FILE = /(?<!\.d)\.[cm]?[jt]sx?$/;
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.tsx', '/index.js', '/index.jsx'];

/** Parses files. Those that others import are kept; the rest are let go, so that memory does not grow with the project. */
export function createParser(): (file: string, text?: string) => Module {
  const imported = new Map<string, Module>();

  function parse(file: string, text = inFile(file, () => decodeText(readFileSync(file)))): Module {
    const { program, errors } = parseSync(file, text, {
      lang: /\.[cm]?js$/.test(file) ? 'jsx' : undefined,
      preserveParens: false,
    });
    const [error] = errors;
    if (error)
      throw new SourceError(
        { node: { start: error.labels[0]?.start ?? 0 }, module: { file, text } },
        `${error.message}. Mend the syntax.`,
      );

    const parents = new Map<Node, Node>();
    const pending: Node[] = [program];
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const child of childrenOf(node).toReversed()) {
        parents.set(child, node);
        pending.push(child);
      }
    }
    return { file, text, program, parents, open: (specifier) => open(file, specifier) };
  }

  function open(from: string, specifier: string): Module | undefined {
    if (!specifier.startsWith('.')) return undefined;
    const base = join(dirname(from), specifier);
    const file = [base, base.replace(/\.jsx?$/, '')]
      .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
      .find((path) => SOURCE_FILE.test(path) && existsSync(path) && statSync(path).isFile());
    if (file && !imported.has(file)) imported.set(file, parse(file));
    return imported.get(file ?? '');
  }

  return parse;
}

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return (visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []).filter((child) => child !== null);
}

/** Without what TypeScript alone cares about. */
export function bare(node: Node): Node {
  const isWrapper = /^(?:TS(?:As|Satisfies|NonNull|Instantiation)|Chain)Expression$/.test(node.type);
  return isWrapper ? bare((node as { expression: Node }).expression) : node;
}

/** The name of a property, an import or an attribute. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  return node.type === 'Literal' ? String(node.value) : undefined;
}
