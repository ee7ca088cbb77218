import { denseTable, type TableData } from '../blocks/dense-table/reader.ts';
import { fieldsOf, formPanel, itemNodesOf, type FormPanelData } from '../blocks/form-panel/reader.ts';
import { hintsOf, type Block } from '../contract/block.ts';
import { read, type ContractFault } from '../contract/read.ts';
import { FIELD_COMPONENTS, FIELD_TYPES } from '../fields/names.ts';
import { asDictionary, isBlank, isDictionary, own, toText, type Dictionary } from '../lib/values.ts';
import type { IsRegistered } from './registered.ts';
import { closest, didYouMean } from './suggest.ts';

type Note = ContractFault | false | undefined;

const noteIf = (holds: boolean, path: string, message: string): Note => holds && { path, message };
const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

/** What is well formed in a table or a form, and still unlikely to be meant. */
export function blockNotes(
  block: Block,
  data: unknown,
  props: Dictionary,
  isRegistered: IsRegistered,
): ContractFault[] {
  const table = block.type === 'dense_table' ? read(denseTable, data).value : undefined;
  const form = block.type === 'form_panel' ? read(formPanel, data).value : undefined;
  const hasPanel = Boolean(
    props.editablePanel ?? (isDictionary(props.contract) && props.contract.editablePanel),
  );
  return [
    ...(table ? tableNotes(table, hintsOf(block).rowKey, hasPanel, isRegistered) : []),
    ...(form ? formNotes(form, isRegistered) : []),
  ].flatMap((note) => note || []);
}

function tableNotes(
  { columns, rows, rowActions, bulkActions, editAction }: TableData,
  rowKey: string,
  hasPanel: boolean,
  isRegistered: IsRegistered,
): Note[] {
  return [
    ...columns.flatMap(({ key, variant, editable }) => [
      noteIf(
        !isAmong(FIELD_TYPES, variant) && !isRegistered('cell', variant),
        'columns',
        `"${key}" has the variant "${variant}", so the app must register it${didYouMean(closest(variant, FIELD_TYPES))}`,
      ),
      noteIf(
        editable !== undefined && !editAction,
        'columns',
        `"${key}" is editable, but the table has no editAction`,
      ),
    ]),
    noteIf(
      !hasPanel && rowActions.some(({ target }) => target?.kind === 'panel'),
      'rowActions',
      'One opens the panel, but the page has no editablePanel',
    ),
    noteIf(
      bulkActions.length > 0 && rows.some((row) => isBlank(own(row, rowKey))),
      'rows',
      `One without "${rowKey}" cannot be selected`,
    ),
  ];
}

/** @param outer For a repeater's items: the keys of the fields and values round it. */
function formNotes(
  { schema, values }: Pick<FormPanelData, 'schema' | 'values'>,
  isRegistered: IsRegistered,
  outer: readonly string[] = [],
): Note[] {
  const fields = fieldsOf(schema);
  const known = [...outer, ...Object.keys(values), ...fields.map(({ key }) => key)];
  const alwaysShown = fields
    .filter(({ props }) => !props.visible_when && !props.hidden_when)
    .map(({ key }) => key);
  return fields.flatMap((field) => {
    const { key, component, props } = field;
    const about = (holds: boolean, what: string): Note => noteIf(holds, 'schema', `"${key}" ${what}`);
    const isBuiltIn = isAmong(FIELD_COMPONENTS, component);
    const rules = [props.visible_when, props.hidden_when, props.disabled_when, props.required_when].flatMap(
      (rule) => rule ?? [],
    );
    const [value, items] = [own(values, key), itemNodesOf(field)];
    const placeholders = isBuiltIn ? (toText(props.optionsHref).match(/(?<=\{)[^{}]+(?=\})/g) ?? []) : [];
    return [
      about(
        !isBuiltIn && !isRegistered('field', component),
        `has the component "${component}", so the app must register it${didYouMean(closest(component, FIELD_COMPONENTS))}`,
      ),
      about(alwaysShown.indexOf(key) !== alwaysShown.lastIndexOf(key), 'is the key of more than one field'),
      ...[...rules.map((rule) => rule.field), ...placeholders].map((source) =>
        about(!known.includes(source), `depends on "${source}", which the form does not have`),
      ),
      about(
        component === 'stored_secret' && typeof value === 'string' && value.length > 1,
        'has a text for its value. Send true or false, so that the secret stays on the server',
      ),
      about(items?.length === 0, 'is a repeater with no `schema`'),
      ...(items
        ? formNotes({ schema: items, values: asDictionary([value].flat()[0]) }, isRegistered, known)
        : []),
    ];
  });
}
