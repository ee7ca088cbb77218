import type { ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { LayoutProps } from '../../registry/registries.ts';
import { Steps } from '../../ui/steps.tsx';
import { wizardMeta } from './reader.ts';
import { StackLayout } from './stack.tsx';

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
