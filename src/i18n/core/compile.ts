import { toText } from '../../lib/values.ts';
import type { DateValue, Format } from './format.ts';
import type { Argument, Choice, Node, Tag } from './parse.ts';
import { forSmallCounts, pluralChooser } from './plural.ts';
import { dateOptions, numberOptions } from './styles.ts';

type Given = Readonly<Record<string, unknown>>;

/** Gives text, or where a value is an element, what `rich.join` makes. `count` is the text for `#`. */
export type Render = (values: Given, count: string) => unknown;

/** How a framework's elements take part in a message. */
export interface Rich {
  isElement: (value: unknown) => boolean;
  /** The element for a tag, round the tag's translated content. */
  wrap: (element: unknown, children: unknown) => unknown;
  join: (parts: { name?: string; part: unknown }[]) => unknown;
}

export interface Target {
  /** The language of the message, whose plural rules apply. Numbers and dates follow `format`. */
  locale: string;
  format: Format;
  rich?: Rich;
}

/** Throws for a style that is not known. */
export function compile(nodes: readonly Node[], target: Target): Render {
  const steps = nodes.map((node) => (typeof node === 'string' ? node : compileNode(node, target)));
  const [first = ''] = steps;
  if (steps.length < 2 && typeof first === 'string') return () => first;

  return (values, count) => {
    let text = '';
    let parts: Parameters<Rich['join']>[0] | undefined;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index];
      const part = typeof step === 'function' ? step(values, count) : step;
      if (typeof part === 'string') text += part;
      else {
        (parts ??= []).push({ part: text }, { name: (nodes[index] as Tag).name, part });
        text = '';
      }
    }
    return parts ? target.rich?.join([...parts, { part: text }]) : text;
  };
}

function compileNode(node: Exclude<Node, string>, target: Target): Render {
  if (node.kind === 'argument') return compileArgument(node, target);
  return node.kind === 'tag' ? compileTag(node, target) : compileChoice(node, target);
}

function valueIn(values: Given, name: string): unknown {
  const value = values[name];
  // `constructor` is a fair name for a variable.
  return typeof value === 'function' && !Object.hasOwn(values, name) ? undefined : value;
}

function compileArgument({ name, type, style }: Argument, { format, rich }: Target): Render {
  if (name === '#') return (_, count) => count;
  const write = writerOf(format, type, style);
  return (values) => {
    const value = valueIn(values, name);
    if (typeof value === 'string' && !type) return value;
    // Left for whoever fills it later, as a row fills a confirmation.
    if (value === undefined) return `{${name}}`;
    return typeof value === 'object' && rich?.isElement(value) ? value : write(value);
  };
}

function writerOf(format: Format, type?: string, style?: string): (value: unknown) => string {
  if (!type)
    return (value) =>
      value instanceof Date ? format.date(value) : value instanceof String ? value.toString() : toText(value);
  if (type === 'number') {
    const options = numberOptions(style);
    const write = forSmallCounts((number) => format.number(number, options));
    return (value) => write(Number(value));
  }
  if (type !== 'date' && type !== 'time') return (value) => format.custom(type, value, style);
  const options = dateOptions(type, style);
  return (value) => format.date(value as DateValue, options);
}

function compileTag({ name, children }: Tag, target: Target): Render {
  const content = children && compile(children, target);
  const { rich } = target;
  return (values, count) => {
    const value = valueIn(values, name);
    const inner = content?.(values, count);
    if (rich?.isElement(value)) return content ? rich.wrap(value, inner) : value;
    if (typeof value === 'function') {
      const made: unknown = (value as (inner: unknown) => unknown)(inner);
      return rich ? made : toText(made);
    }
    // A tag that stands for nothing is text.
    if (!content) return `<${name}/>`;
    const parts = [`<${name}>`, inner, `</${name}>`];
    return typeof inner === 'string' ? parts.join('') : rich?.join(parts.map((part) => ({ part })));
  };
}

function compileChoice({ kind, name, offset, branches }: Choice, target: Target): Render {
  const compiled = new Map<string | number, Render>();
  for (const [key, nodes] of branches)
    compiled.set(
      kind !== 'select' && key.startsWith('=') ? Number(key.slice(1)) : key,
      compile(nodes, target),
    );
  const other = compiled.get('other') as Render;
  if (kind === 'select')
    return (values, count) => (compiled.get(toText(valueIn(values, name))) ?? other)(values, count);

  const { locale, format } = target;
  const choose = pluralChooser({ locale, type: kind === 'plural' ? 'cardinal' : 'ordinal' });
  const write = writerOf(format, 'number');
  return (values) => {
    const value = valueIn(values, name);
    if (value === undefined) return other(values, `{${name}}`);
    const decimals = typeof value === 'string' ? /\.(\d{1,20})$/.exec(value)?.[1]?.length : undefined;
    const count = Number(value) - offset;
    const branch = compiled.get(Number(value)) ?? compiled.get(choose(count, decimals)) ?? other;
    return branch(
      values,
      decimals ? format.number(count, { minimumFractionDigits: decimals }) : write(count),
    );
  };
}
