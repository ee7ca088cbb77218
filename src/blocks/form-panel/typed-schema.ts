import { useMemo } from 'react';
import { BUILT_IN } from '../../fields/built-in.ts';
import { registerBuiltIns, useFindType, type FindType, type FoundType } from '../../fields/find-type.ts';
import { RESERVED_FIELDS } from '../../fields/names.ts';
import type { Field } from '../../fields/reader.ts';
import type { WithParts } from '../../fields/value-parts.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Site } from '../../i18n/shell/translator.ts';
import type { FieldType } from '../../registry/field-type.ts';
import { fieldsOf, itemNodesOf, type FormNode, type SchemaField } from './reader.ts';
import { repeater } from './repeater/type.ts';

registerBuiltIns({ ...BUILT_IN, repeater }, true);

/** A field with its type, and with the props that the type gives it. */
export interface FormField extends Field {
  type: FieldType & WithParts;
  /** Absent for a field that nobody can edit. */
  control: FoundType['control'];
  /** Whether the type's `check` is Lodger's, which knows where `validation` applies. */
  hasBuiltInCheck: boolean;
  /** False where Lodger's additions or an app's `initial` make the value, of which the wire format says nothing. */
  hasWireType: boolean;
  /** For a repeater: what each item holds. */
  item?: Schema;
}

export interface Schema {
  nodes: FormNode<FormField>[];
  fields: FormField[];
}

export function useTypedSchema(nodes: readonly FormNode[]): Schema {
  const find = useFindType();
  const { timeZone, currency, country, dateFormat, timeFormat } = useTranslator().site;
  return useMemo(
    () => schemaOf(nodes, find, { timeZone, currency, country, dateFormat, timeFormat }, false),
    [nodes, find, timeZone, currency, country, dateFormat, timeFormat],
  );
}

function schemaOf(nodes: readonly FormNode[], find: FindType, site: Site, isReadOnly: boolean): Schema {
  function fieldOf(field: SchemaField): FormField {
    const { schemaAsSent, ...sent } = field.props;
    const { type: whole, builtIn, own, control } = find(field.component);
    // An app's component under a name that Lodger took later owes nothing to Lodger's type.
    const isAppsAlone = control?.owner === 'app' && !own && !RESERVED_FIELDS.includes(field.component);
    const type = isAppsAlone ? {} : whole;
    const given = Object.entries(sent).filter(([, value]) => value !== undefined);
    const props = { ...sent, ...type.defaults?.(site), ...Object.fromEntries(given) };
    props.readOnly ||= isReadOnly;
    const itemNodes = itemNodesOf(field);
    const hasItems = itemNodes && control?.owner === 'lodger';
    return {
      ...field,
      type,
      control,
      props: itemNodes && !hasItems ? Object.assign(props, { schema: schemaAsSent }) : props,
      hasBuiltInCheck: !isAppsAlone && builtIn !== undefined && !own?.check,
      hasWireType: !type.initial || (!own?.initial && RESERVED_FIELDS.includes(field.component)),
      item: hasItems ? schemaOf(itemNodes, find, site, props.readOnly) : undefined,
    };
  }

  function typed(node: FormNode): FormNode<FormField> {
    if (node.kind === 'field') return fieldOf(node);
    return (
      node.kind === 'header' ? node : { ...node, children: node.children.map(typed) }
    ) as FormNode<FormField>;
  }

  const all = nodes.map(typed);
  return { nodes: all, fields: fieldsOf(all) };
}
