// Apart from the other types, because the letters of many scripts weigh as much as they do together.
import type { FieldType } from '../../registry/field-type.ts';
import { fieldTypes } from '../../registry/parts.ts';
import { checkText } from '../checks.ts';
import { slugEntry } from '../controls/slug-text.ts';
import { SlugField } from '../controls/slug.tsx';
import type { BuiltInType } from '../field-type.ts';

const slug: BuiltInType = { Control: SlugField, check: checkText, derive: slugEntry };

// A built-in type is only ever given props that the reader has been through.
fieldTypes.registerDefaults({ slug: slug as object as FieldType });
