import type { Node } from 'oxc-parser';
import { bare, childrenOf, nameOf, type Module, type Site } from './module.ts';

/** What an expression stands for, as far as the code says. */
export type Meaning =
  /** An export of a package, or with no name the package itself. */
  | { kind: 'import'; from: string; name?: string }
  | { kind: 'module'; module: Module }
  | ({ kind: 'code' } & Site)
  | { kind: 'member'; of: Meaning; name: string }
  /** A parameter, or a variable that may change. */
  | { kind: 'open'; name: string };

const UNKNOWN: Meaning = { kind: 'open', name: '' };
/** Against `const a = b, b = a`, and modules that export each other. */
const MAX_HOPS = 30;

export function meaningOf({ node: wrapped, module }: Site, hops = 0): Meaning {
  const node = bare(wrapped);
  if (hops > MAX_HOPS) return UNKNOWN;
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier')
    return lookUp(node.name, { node, module }, hops + 1);
  if (
    node.type === 'JSXMemberExpression' ||
    (node.type === 'MemberExpression' && (!node.computed || node.property.type === 'Literal'))
  )
    return memberOf(
      meaningOf({ node: node.object, module }, hops + 1),
      nameOf(node.property) ?? '',
      hops + 1,
    );
  return { kind: 'code', node, module };
}

function memberOf(of: Meaning, name: string, hops: number): Meaning {
  if (of.kind === 'import' && !of.name) return { ...of, name };
  if (of.kind === 'module') return exportOf(of.module, name, hops) ?? UNKNOWN;
  const value = of.kind === 'code' && propertyOf(of.node, name);
  return value ? meaningOf({ node: value, module: of.module }, hops) : { kind: 'member', of, name };
}

/** A property's value in an object literal. */
export function propertyOf(object: Node, name: string): Node | undefined {
  const properties = object.type === 'ObjectExpression' ? object.properties : [];
  return properties
    .flatMap((item) =>
      item.type === 'Property' && !item.computed && nameOf(item.key) === name ? item.value : [],
    )
    .at(-1);
}

function lookUp(name: string, { node, module }: Site, hops: number): Meaning {
  for (let scope = module.parents.get(node); scope; scope = module.parents.get(scope)) {
    const found = declaredIn(scope, name, module, hops);
    if (found) return found;
  }
  return { kind: 'open', name };
}

function declaredIn(scope: Node, name: string, module: Module, hops: number): Meaning | undefined {
  if ('params' in scope && (scope.params as Node[]).some((param) => pathTo(param, name)))
    return { kind: 'open', name };
  if (!/^(?:Program|BlockStatement|SwitchCase|For\w*Statement)$/.test(scope.type)) return undefined;

  for (const child of childrenOf(scope)) {
    const statement = 'declaration' in child && child.declaration ? child.declaration : child;
    if (statement.type === 'FunctionDeclaration' && statement.id?.name === name)
      return { kind: 'code', node: statement, module };
    if (statement.type === 'ImportDeclaration') {
      const specifier = statement.specifiers.find(({ local }) => local.name === name);
      const taken =
        specifier?.type === 'ImportSpecifier'
          ? nameOf(specifier.imported)
          : specifier?.type === 'ImportDefaultSpecifier'
            ? 'default'
            : undefined;
      if (specifier) return importOf(module, statement.source.value, taken, hops) ?? UNKNOWN;
    }
    if (statement.type !== 'VariableDeclaration') continue;
    for (const { id, init } of statement.declarations) {
      const path = pathTo(id, name);
      if (!path) continue;
      if (statement.kind !== 'const' || !init) return { kind: 'open', name };
      return path.reduce((of, step) => memberOf(of, step, hops), meaningOf({ node: init, module }, hops));
    }
  }
  return undefined;
}

/** The properties that lead to a name in a pattern: `{ a: { b } }` gives a, b. */
function pathTo(pattern: Node, name: string): string[] | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? [] : undefined;
  if (pattern.type === 'AssignmentPattern') return pathTo(pattern.left, name) && [''];
  for (const child of childrenOf(pattern)) {
    const path = child.type.startsWith('TS')
      ? undefined
      : pathTo(child.type === 'Property' ? child.value : child, name);
    if (path) return [child.type === 'Property' ? (nameOf(child.key) ?? '') : '', ...path];
  }
  return undefined;
}

function importOf(module: Module, from: string, name: string | undefined, hops: number): Meaning | undefined {
  const other = module.open(from);
  if (!other) return { kind: 'import', from, name };
  return name ? exportOf(other, name, hops + 1) : { kind: 'module', module: other };
}

function exportOf(module: Module, name: string, hops: number): Meaning | undefined {
  if (hops > MAX_HOPS) return undefined;
  const passedOn: string[] = [];
  for (const statement of module.program.body) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
      return meaningOf({ node: statement.declaration, module }, hops);
    if (statement.type === 'ExportAllDeclaration') {
      if (!statement.exported) passedOn.push(statement.source.value);
      else if (nameOf(statement.exported) === name)
        return importOf(module, statement.source.value, undefined, hops);
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;
    const local = statement.specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
    if (local)
      return statement.source
        ? importOf(module, statement.source.value, nameOf(local), hops)
        : meaningOf({ node: local, module }, hops);
  }
  const candidates = [
    declaredIn(module.program, name, module, hops),
    ...passedOn.map((from) => importOf(module, from, name, hops)),
  ];
  // A package that is passed on whole seems to have every name, so it comes last.
  return (
    candidates.find((found) => found && found.kind !== 'import') ??
    candidates.find((found) => apiOf(found)) ??
    candidates.find(Boolean)
  );
}

/** The name of one of Lodger's exports. */
export function apiOf(meaning: Meaning | undefined): string | undefined {
  return meaning?.kind === 'import' && /^lodger(?:\/i18n)?$/.test(meaning.from) ? meaning.name : undefined;
}
