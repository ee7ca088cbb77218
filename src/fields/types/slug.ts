// Apart from the other types, because the letters of many scripts weigh as much as they do together.
import { checkText } from '../checks.ts';
import { slugEntry } from '../controls/slug-text.ts';
import { SlugField } from '../controls/slug.tsx';
import type { BuiltInType } from '../field-type.ts';

export const slug: BuiltInType = { Control: SlugField, check: checkText, derive: slugEntry };
