import type { ReactNode } from 'react';
import type { InferOutput } from 'valibot';
import { ActionButton } from '../../actions/action-button.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import type { emptyDefinition } from './empty-reader.ts';

export function EmptyDefinition({
  definition = {},
}: {
  definition?: InferOutput<typeof emptyDefinition>;
}): ReactNode {
  const translator = useTranslator();
  const { icon, title, description, cta } = definition;
  return (
    <EmptyMessage
      icon={icon && <Icon name={icon} className="size-5" />}
      title={translator.label(title)}
      description={translator.label(description)}
    >
      {cta?.label && <ActionButton action={cta} intent="primary" />}
    </EmptyMessage>
  );
}
