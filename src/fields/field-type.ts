import type { ComponentType, FunctionComponent } from 'react';
import type { Translator } from '../i18n/shell/translator.ts';
import type { Dictionary } from '../lib/values.ts';
import type { FieldType } from '../registry/field-type.ts';
import type { FieldProps as PublicFieldProps } from '../registry/parts.ts';
import type { CellProps } from './cells/cell-props.ts';
import type { Field } from './reader.ts';
import type { PartError, WithParts } from './value-parts.ts';

type Props = Field['props'];

/** A field's props, where its type has `defaults` for those named. */
export type PropsWith<Defaulted extends keyof Props = never> = Props & {
  [Key in Defaulted]: NonNullable<Props[Key]>;
};

/** What a built-in control gets: the same as an app's, with the props' types known. */
export interface FieldProps<Defaulted extends keyof Props = never> extends PublicFieldProps {
  field: Field & { props: PropsWith<Defaulted> };
  partErrors?: readonly PartError[];
}

export type Context<Given = Dictionary> = Translator & { props: Given };

/** Says what is wrong with a value that is not empty. */
export type Check<Defaulted extends keyof Props = never> = (
  value: unknown,
  context: Context<PropsWith<Defaulted>> & { isRequired: boolean },
) => string | undefined;

/** The members that a table needs to show, search, sort and export a value. */
export interface ShownType extends Pick<
  FieldType<unknown, Context>,
  'text' | 'searchText' | 'sortKey' | 'exported' | 'isSecret' | 'isAmount'
> {
  Cell?: ComponentType<CellProps>;
}

/** A `FieldType` whose props have been through the reader. */
export interface BuiltInType<Defaulted extends keyof Props = never>
  extends
    ShownType,
    WithParts,
    Omit<
      FieldType<unknown, Context<PropsWith<Defaulted>>>,
      keyof ShownType | 'defaults' | 'Control' | 'check'
    > {
  defaults?: (site: Translator['site']) => Pick<PropsWith<Defaulted>, Defaulted>;
  Control?: FunctionComponent<FieldProps<Defaulted>>;
  check?: Check<Defaulted>;
}
