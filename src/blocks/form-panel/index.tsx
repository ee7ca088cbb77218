import { useContext, useState, type ReactNode } from 'react';
import { FormPanelContext } from '../../actions/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Panel } from '../../ui/panel.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { Form } from './form.tsx';
import { useAreTypesLoaded } from './late-types.ts';
import { formPanel, type FormPanelData } from './reader.ts';

export default defineBlock(formPanel, FormPanel);

function FormPanel({ block: { data, title } }: BlockProps<FormPanelData>): ReactNode {
  const { ui } = useTranslator();
  const areTypesLoaded = useAreTypesLoaded(data.schema);
  // A slug must follow its source from the first keystroke. But a form that is showing stays, with its edits.
  const [wasDrawn, setDrawn] = useState(areTypesLoaded);
  if (areTypesLoaded && !wasDrawn) setDrawn(true);
  const isInPanel = useContext(FormPanelContext) !== undefined;
  if (!wasDrawn) return <Skeleton />;

  // With an address but no fields, it is still a way to confirm something.
  const content =
    data.schema.length === 0 && data.action === undefined ? (
      <EmptyMessage icon={<Icon name="file-text" className="size-5" />} description={ui('form.empty')} />
    ) : (
      <Form data={data} name={title} />
    );
  return isInPanel ? content : <Panel className="p-4">{content}</Panel>;
}
