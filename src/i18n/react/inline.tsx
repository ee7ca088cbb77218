import { Fragment, isValidElement, type ReactElement, type ReactNode } from 'react';
import { own, toText, type Dictionary } from '../../lib/values.ts';
import { internalsOf } from '../core/create-i18n.ts';
import { msg, type Notes } from '../core/message.ts';
import { branchesOf, writeSource, type Piece, type VARIABLE_NAMES } from '../core/pieces.ts';
import { pluralChooser } from '../core/plural.ts';
import { useTranslator } from './context.ts';
import { useMessageScope } from './use-scope.ts';
import { Currency, DateTime, Derive, Num, Var } from './variables.tsx';

const VARIABLES = new Map<unknown, keyof typeof VARIABLE_NAMES>([
  [Var, 'Var'],
  [Num, 'Num'],
  [Currency, 'Currency'],
  [DateTime, 'DateTime'],
]);

/** Translates the JSX inside it. Elements keep their props wherever a translation puts them. */
export function T({
  children,
  namespace,
  ...notes
}: Notes & { namespace?: string; children?: ReactNode }): ReactNode {
  const { t } = useMessageScope({ namespace });
  const { defaultLocale } = internalsOf(useTranslator().i18n).shared;
  const { source, values } = writeSource(piecesOf(children, defaultLocale));
  return t(msg(source, values, notes));
}

interface PluralProps extends Partial<Record<Intl.LDMLPluralRule, ReactNode>> {
  n: number;
  name?: string;
  /** For exactly 0, in any language. */
  none?: ReactNode;
  other: ReactNode;
}

/** Give the forms that the source language has. `#` in a form is the number. Outside `<T>` it is a message of its own. */
export function Plural(props: PluralProps): ReactNode {
  return (
    <T>
      <Plural {...props} />
    </T>
  );
}

interface BranchProps extends Record<string, ReactNode> {
  /** Names the prop to show. `children` show when there is none. */
  value: string | number | boolean | undefined;
  name?: string;
}

export function Branch({ value, name: _name, children, ...branches }: BranchProps): ReactNode {
  return own(branches, toText(value)) ?? children;
}

function piecesOf(node: unknown, sourceLocale: string): Piece[] {
  if (Array.isArray(node)) return node.flatMap((child) => piecesOf(child, sourceLocale));
  if (typeof node === 'string' || typeof node === 'number' || node instanceof String) return [String(node)];
  if (!isValidElement(node)) return [];

  const { type, props } = node as ReactElement<Dictionary>;
  const name = props.name as string | undefined;
  const variable = VARIABLES.get(type);
  if (variable) return [{ kind: 'variable', type: variable, name, value: node }];
  if (type === Plural || type === Branch) {
    const kind = type === Plural ? 'plural' : 'select';
    const value = kind === 'plural' ? props.n : props.value;
    const branches = branchesOf(kind, props).map(([key, content]): [string, Piece[]] => [
      key,
      piecesOf(content, sourceLocale),
    ]);
    const fitting =
      kind === 'plural'
        ? [`=${toText(value)}`, pluralChooser({ locale: sourceLocale, type: 'cardinal' })(Number(value))]
        : [toText(value)];
    const chosen = fitting.find((wanted) => branches.some(([key]) => key === wanted)) ?? 'other';
    return [{ kind, name, value, branches, chosen }];
  }
  // Another `<T>` translates its own content.
  const children = type === T ? [] : piecesOf(props.children, sourceLocale);
  if (type === Fragment || type === Derive) return children;
  return [{ kind: 'tag', type: typeof type === 'string' ? type : undefined, children, value: node }];
}
