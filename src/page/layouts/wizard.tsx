import type { ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { action } from '../../contract/action.ts';
import { labelOrEmpty } from '../../contract/label.ts';
import { read } from '../../contract/read.ts';
import { adapt, list, shape, wordOr } from '../../contract/schema.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { LayoutProps } from '../../registry/registries.ts';
import { Steps } from '../../ui/steps.tsx';
import { StackLayout } from './stack.tsx';

const step = adapt(
  (input) => (typeof input === 'string' ? { label: input } : input),
  shape({
    label: labelOrEmpty,
    status: wordOr('pending', ['completed', 'active', 'pending'], { current: 'active', upcoming: 'pending' }),
  }),
);

const wizardMeta = shape({ steps: list(step), actions: list(action) });

export default function WizardLayout(props: LayoutProps): ReactNode {
  const { label } = useTranslator();
  const { steps = [], actions = [] } = read(wizardMeta, props.layout.meta).value ?? {};

  return (
    <div className="mx-auto flex max-w-3xl flex-col gap-5">
      {steps.length > 0 && <Steps steps={steps.map((item) => ({ ...item, label: label(item.label) }))} />}
      <StackLayout {...props} />
      {actions.length > 0 && (
        <div className="flex flex-wrap justify-end gap-2 border-t pt-4">
          <ActionButtons actions={actions} />
        </div>
      )}
    </div>
  );
}
