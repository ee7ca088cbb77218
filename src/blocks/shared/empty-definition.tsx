import type { ReactNode } from 'react';
import * as v from 'valibot';
import { ActionButton } from '../../actions/action-button.tsx';
import { action } from '../../contract/action.ts';
import { label } from '../../contract/label.ts';
import { adapt, shape, text } from '../../contract/schema.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Icon } from '../../ui/icons/icon.tsx';

/** `{label, href, method?}` is an action in its older spelling. Older hosts send the label alone. */
export const callToAction = adapt((input) => (typeof input === 'string' ? { label: input } : input), action);

/** What a table or a grid shows in place of rows. */
export const emptyDefinition = shape({
  icon: v.optional(text),
  title: v.optional(label),
  description: v.optional(label),
  cta: v.optional(callToAction),
});

export function EmptyDefinition({
  definition = {},
}: {
  definition?: v.InferOutput<typeof emptyDefinition>;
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
