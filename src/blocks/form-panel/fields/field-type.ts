import type { ComponentType } from 'react';
import type { Translator } from '../../../i18n/core/translator.ts';
import type { Field } from '../reader.ts';

/** What every field component gets. The label, help text and errors are drawn for it. */
export interface FieldProps {
  field: Field;
  value: unknown;
  onChange: (value: unknown) => void;
  /** To spread on the control. */
  control: {
    id: string;
    name: string;
    disabled: boolean;
    readOnly: boolean;
    placeholder: string | undefined;
    'aria-labelledby': string;
    'aria-describedby': string | undefined;
    'aria-required': boolean;
    'aria-invalid': boolean;
  };
}

/** Says what is wrong with a value that is not empty. */
export type Check = (value: unknown, field: Field, translator: Translator) => string | undefined;

export interface FieldType {
  /** Absent for a field that is sent but not shown. */
  Component?: ComponentType<FieldProps>;
  /** The value to start from, given what PHP sent. @default as sent, or `""` */
  initial?: (sent: unknown) => unknown;
  checks?: readonly Check[];
  /** The label follows the control on its line. */
  isInline?: boolean;
  /** `required` asks nothing of it: it always has a value, or the reader cannot give it one. */
  isNeverMissing?: boolean;
}
