import * as v from 'valibot';
import { labelOrEmpty } from '../../contract/label.ts';
import { number, shape } from '../../contract/schema.ts';

export const markdownPanel = shape({ content: labelOrEmpty, maxHeight: v.optional(number, 0) });

export type MarkdownPanelData = v.InferOutput<typeof markdownPanel>;
