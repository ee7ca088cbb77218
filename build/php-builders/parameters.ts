import type { Entries, Shape } from './shapes.ts';

/** The builder that stands for an object, by the object's entries. */
export type Classes = ReadonlyMap<Entries, string>;

export interface Parameter {
  name: string;
  /** The members of its PHP type. */
  types: string[];
  /** For the doc comment, where that says more. */
  docTypes: string[];
  /** What is sent. */
  value: string;
  default?: string;
  isVariadic?: boolean;
}

/** @param owner The method, for an error's message. */
export function parameterOf(name: string, shape: Shape, owner: string, classes: Classes): Parameter {
  const typed = (types: string[], docArray = 'array<mixed>', value = `$${name}`): Parameter => ({
    name,
    types,
    docTypes: types.map((type) => (type === 'array' ? docArray : type)),
    value,
  });
  const checked = (how: string, words: string[]): string =>
    `Words::${how}($${name}, '${owner}', ${wrapped(words, ' ', 56)
      .map((line, index) => `'${index ? ' ' : ''}${line}'`)
      .join('\n            . ')})`;
  const quoted = (words: string[]): string[] => words.map((word) => `'${word}'`);

  switch (shape.kind) {
    case 'text':
      return typed(['string', 'int', 'Stringable']);
    case 'label':
      return typed(['string', 'Stringable', 'array']);
    case 'number':
      return typed(['int', 'float']);
    case 'boolean':
      return typed(['bool']);
    case 'anything':
      return typed(['mixed']);
    case 'dictionary':
      return typed(['array', 'object']);
    case 'serializable':
      return typed(['JsonSerializable', 'array']);
    case 'word':
      return { name, types: ['string'], docTypes: quoted(shape.words), value: checked('check', shape.words) };
    case 'union':
      return typed([
        ...new Set(shape.options.flatMap((each) => parameterOf(name, each, owner, classes).types)),
      ]);
    case 'object': {
      const builder = classes.get(shape.entries);
      return typed(builder ? [builder, 'array'] : ['array']);
    }
    case 'list':
    case 'map': {
      const { item } = shape;
      if (item.kind === 'word')
        return typed(['array'], `array<${quoted(item.words).join('|')}>`, checked('checkEach', item.words));
      if (isOptionList(shape)) return typed(['array'], undefined, `Options::toList($${name})`);
      const docArray = `array<${parameterOf(name, item, owner, classes).docTypes.join('|')}>`;
      return typed(
        ['array'],
        docArray,
        item.kind === 'text' ? `self::givenFields((array) $${name})` : undefined,
      );
    }
  }
}

export function isOptionList(shape: Shape): boolean {
  return (
    shape.kind === 'list' && shape.item.kind === 'object' && Object.keys(shape.item.entries)[0] === 'value'
  );
}

export function orNull(parameter: Parameter): Parameter {
  const { types, docTypes } = parameter;
  return types.includes('mixed')
    ? parameter
    : { ...parameter, types: [...types, 'null'], docTypes: [...docTypes, 'null'] };
}

/** Joins words into lines of at most `width` characters. */
export function wrapped(words: readonly string[], joint: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.at(-1);
    if (last !== undefined && (last + joint + word).length <= width) lines[lines.length - 1] += joint + word;
    else lines.push(word);
  }
  return lines;
}
