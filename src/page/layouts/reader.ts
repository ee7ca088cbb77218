import { action } from '../../contract/action.ts';
import { labelOrEmpty } from '../../contract/label.ts';
import { adapt, list, shape, wordOr } from '../../contract/schema.ts';

const step = adapt(
  (input) => (typeof input === 'string' ? { label: input } : input),
  shape({
    label: labelOrEmpty,
    status: wordOr('pending', ['completed', 'active', 'pending'], { current: 'active', upcoming: 'pending' }),
  }),
);

export const wizardMeta = shape({ steps: list(step), actions: list(action) });
