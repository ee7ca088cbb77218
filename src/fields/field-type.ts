import type { ComponentType } from 'react';
import type { Translator } from '../i18n/shell/translator.ts';
import type { FieldProps as PublicFieldProps } from '../registry/parts.ts';
import type { Field } from './reader.ts';

/** What a built-in field gets: the same as an app's, with the props' types known. */
export interface FieldProps extends PublicFieldProps {
  field: Field;
}

/** Says what is wrong with a value that is not empty. */
export type Check = (value: unknown, field: Field, translator: Translator) => string | undefined;

export interface FieldType {
  Component?: ComponentType<FieldProps>;
  /** The value to start from, given what PHP sent. @default as sent, or `""` */
  initial?: (sent: unknown) => unknown;
  checks?: readonly Check[];
  /** Its value, given that of its `sourceField`, and why that cannot be sent. */
  derive?: (source: unknown, translator: Translator) => [value: unknown, problem?: string];
  /** It is sent but not shown. */
  isHidden?: boolean;
  /** The label follows the control on its line. */
  isInline?: boolean;
  /** `required` asks nothing of it: it always has a value, or the reader cannot give it one. */
  isNeverMissing?: boolean;
  /** What its control objects to can still be sent, so it gives way where the server alone checks. */
  isAdvisory?: boolean;
  /** Never in a draft, and cleared once it is saved. */
  isSecret?: boolean;
}
