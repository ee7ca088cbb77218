import { isOptionList, orNull, parameterOf, type Classes, type Parameter } from './parameters.ts';
import { printCall, shortName, type Method } from './print.ts';
import { entriesIn, shapeOf, type Entries, type Shape } from './shapes.ts';
import type { Factory, Option, Source, Spec } from './spec.ts';

const camelCase = (key: string): string => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

/** A method for each key of the readers. Throws unless the catalogue and the readers name the same keys. */
export function settersOf({ name, sources }: Spec, classes: Classes): Method[] {
  return sources.flatMap(({ at, reader, options }: Source) => {
    const entries = entriesIn(reader);
    const stray = Object.keys(options).find((key) => !(key in entries));
    if (stray) throw new Error(`${name} describes "${stray}", which its reader does not have.`);

    return Object.entries(entries).flatMap(([key, entry]) => {
      const given = options[key];
      const option = typeof given === 'string' ? { about: given } : given;
      if (option && 'without' in option) return [];
      if (!option?.about)
        throw new Error(`${name} has no description of "${key}" in build/php-builders/catalogue/.`);
      const { about, method = camelCase(key), custom } = option;
      const path = at ? `${at}.${key}` : key;
      const shape = shapeOf(option.reader ?? entry);
      const place = { path, method, owner: `${shortName(name)}::${method}()`, option, classes };
      const setter: Method = { name: method, about, ...setterOf(shape, place) };
      if (!custom) return [setter];
      const customName = camelCase(`custom_${method}`);
      return [setter, { name: customName, about: custom, ...setterOf({ kind: 'text' }, place) }];
    });
  });
}

interface Place {
  path: string;
  method: string;
  owner: string;
  option: Option;
  classes: Classes;
}

function setterOf(shape: Shape, place: Place): Pick<Method, 'params' | 'body'> {
  const { path, method, owner, classes } = place;
  const item = shape.kind === 'list' && !isOptionList(shape) ? shape.item : undefined;

  // An object without a builder of its own is given as arguments.
  if (shape.kind === 'object' && !classes.has(shape.entries))
    return fromFields(shape.entries, place, `$this->withOption('${path}', self::givenFields(`, '))');
  if (item?.kind === 'object' && !classes.has(item.entries))
    return fromFields(item.entries, place, `$this->withOneMore('${path}', self::givenFields(`, '))');

  if (item?.kind === 'dictionary') {
    const rows = {
      name: method,
      types: ['iterable'],
      docTypes: ['iterable<array<mixed>|object>'],
      value: '',
    };
    return { params: [rows], body: `$this->withOption('${path}', Tree::values($${method}))` };
  }
  if (item?.kind === 'object' || item?.kind === 'serializable') {
    const items = { ...orNull(parameterOf(method, item, owner, classes)), isVariadic: true };
    return { params: [items], body: `$this->withItems('${path}', $${method})` };
  }
  const param = parameterOf(method, shape, owner, classes);
  const isCollection = shape.kind === 'list' || shape.kind === 'map';
  const taken =
    shape.kind === 'boolean' ? { ...param, default: 'true' } : isCollection ? param : orNull(param);
  const isLong = `${path}${param.value}`.length > 90;
  const body = isLong
    ? `$this->withOption(\n            '${path}',\n            ${param.value.replaceAll('\n', '\n    ')},\n        )`
    : `$this->withOption('${path}', ${param.value})`;
  return { params: [taken], body };
}

function fromFields(
  entries: Entries,
  place: Place,
  start: string,
  end: string,
): Pick<Method, 'params' | 'body'> {
  const fields = Object.entries(entries)
    .filter(([key]) => !place.option.omit?.includes(key))
    .map(([key, entry]) => {
      const param = parameterOf(
        camelCase(key),
        shapeOf(place.option.readers?.[key] ?? entry),
        place.owner,
        place.classes,
      );
      return { key, param: entry.type === 'optional' ? optional(param) : param };
    });
  const members = fields.map(({ key, param }) => `'${key}' => ${param.value.replaceAll('\n', '\n    ')}`);
  const params = fields
    .map(({ param }) => param)
    .toSorted((a, b) => Number('default' in a) - Number('default' in b));
  return { params, body: printCall(start, members, end) };
}

function optional(param: Parameter): Parameter {
  return { ...(param.types.includes('null') ? param : orNull(param)), default: 'null' };
}

/** For `BlockData::data()`, which is written by hand. */
const BLOCK_DATA = {
  name: 'data',
  types: ['array'],
  docTypes: ['array<string, mixed>'],
  value: '$data',
  default: '[]',
};

export function factoryOf({ name, about, params, fixed }: Factory, setters: readonly Method[]): Method {
  const taken = params.map((wanted): Parameter => {
    if (wanted === 'data?') return BLOCK_DATA;
    const [param] = setters.find((setter) => setter.name === wanted.replace('?', ''))?.params ?? [];
    if (!param) throw new Error(`The factory ${name}() takes "${wanted}", which is no option.`);
    if (wanted.endsWith('?')) return optional(param);
    const isGiven = (type: string): boolean => type !== 'null';
    return { ...param, types: param.types.filter(isGiven), docTypes: param.docTypes.filter(isGiven) };
  });
  const calls = [
    ...Object.entries(fixed ?? {}).map(([key, value]) => `->withOption('${key}', '${value}')`),
    ...taken.map((param) => `->${param.name}(${argumentOf(param)})`),
  ];
  return { name, about, params: taken, makes: 'self', body: `(new self())${calls.join('')}` };
}

export function argumentOf({ name, isVariadic }: Parameter): string {
  return `${isVariadic ? '...' : ''}$${name}`;
}
