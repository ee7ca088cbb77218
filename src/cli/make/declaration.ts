import { LINE_LENGTH, type Field } from './fields.ts';

export interface Resource {
  name: string;
  /** Without the host's prefix. */
  table: string;
  fields: Field[];
}

/** Gives the PHP for a text in the reader's language. `id` is for a host that looks strings up by one. */
export type Translate = (id: string, english: string) => string;

export function kitImports(namespace: string): string {
  return ['Field', 'Resource', 'Store'].map((name) => `use ${namespace}\\Lodger\\${name};`).join('\n');
}

/** The call that adds the resource to `$app`, which is the same in both hosts but for its texts. */
export function declaration(
  { name, table, fields }: Resource,
  capability: string,
  translate: Translate,
): string {
  const field = ({ key, type, storage, options, marks }: Field): string => {
    const id = `${name}_field_${key}`;
    const choices = options.map(
      (option) => `                '${option}' => ${translate(`${id}:${option}`, labelOf(option))},\n`,
    );
    const calls = [
      ...(storage === 'line' && options.length === 0 ? [`->maxLength(${LINE_LENGTH})`] : []),
      ...marks.map((mark) => `->${mark}()`),
    ].join('');
    const list = choices.length > 0 ? `, [\n${choices.join('')}            ]` : '';
    const made = `            Field::${type}('${key}', ${translate(id, labelOf(key))}${list})`;
    return `${made}${!list && made.length + calls.length > 120 ? '\n                ' : ''}${calls},`;
  };
  const title = labelOf(name);
  return `$app->resource(
    Resource::make('${name}', ${translate(name, title)}, ${translate(`${name}_one`, singularOf(title))})
        ->store(Store::table('${table}'))
        ->can(view: '${capability}', change: '${capability}')
        ->fields(
${fields.map(field).join('\n')}
        ),
);
`;
}

function labelOf(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replace(/[-_]+/g, ' ').trimEnd();
}

/** By the regular endings of English. It is a label for the author to edit. */
function singularOf(plural: string): string {
  return plural.replace(/ies$|(?<=ss|x|ch|sh|atus)es$|(?<![sui])s$/, (ending) =>
    ending === 'ies' ? 'y' : '',
  );
}
