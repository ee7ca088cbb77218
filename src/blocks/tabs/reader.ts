import * as v from 'valibot';
import { blockList } from '../../contract/block.ts';
import { labelOrEmpty } from '../../contract/label.ts';
import { flag, list, shape, text } from '../../contract/schema.ts';

const tab = shape(
  { id: v.optional(text), label: labelOrEmpty, icon: v.optional(text), disabled: flag, blocks: blockList },
  (raw) => ({ id: raw.id ?? raw.key }),
);

export const tabs = shape({ tabs: list(tab), defaultTab: v.optional(text) });

export type TabsData = v.InferOutput<typeof tabs>;
