import type { ReactNode } from 'react';
import { Value } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Panel } from '../../ui/panel.tsx';
import { Steps, type Step } from '../../ui/steps.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { workflowProgress, type WorkflowProgressData } from './reader.ts';

export default defineBlock(workflowProgress, WorkflowProgress);

function WorkflowProgress({ block: { data } }: BlockProps<WorkflowProgressData>): ReactNode {
  const translator = useTranslator();
  if (data.states.length === 0) return <EmptyPanel />;

  const current = data.states.findIndex(({ key }) => key === data.currentState);
  const steps = data.states.map(({ key, label, timestamp }, index): Step => {
    const name = translator.label(label) || key;
    if (index > current) return { label: name, status: 'pending' };
    return {
      label: name,
      status: index === current ? 'active' : 'completed',
      // A step can be narrower than its time.
      detail: timestamp && (
        <span className="*:whitespace-normal">
          <Value value={timestamp} kind="datetime" />
        </span>
      ),
    };
  });
  return (
    <Panel className="p-4">
      <Steps steps={steps} />
    </Panel>
  );
}
