import type { ReactNode } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { own } from '../../lib/values.ts';
import { TabSet } from '../tabs/tab-set.tsx';
import { useForm, useFormState, useGroup } from './form-context.ts';
import { fieldsOf, type FormNode, type Section } from './reader.ts';
import { isShown, slotsOf } from './slots.ts';
import type { FormField } from './typed-schema.ts';

export interface FormTabsProps {
  id?: string;
  sections: readonly Section<FormField>[];
  /** The fields of the current step. */
  shown: readonly FormField[];
  draw: (nodes: readonly FormNode<FormField>[]) => ReactNode;
}

/** Sections as tabs. One whose fields are all hidden has none. */
export default function FormTabs({ id, sections, shown, draw }: FormTabsProps): ReactNode {
  const { label } = useTranslator();
  const form = useForm();
  const group = useGroup();
  const blockKey = useBlockScope()?.key;
  // As text, so that a keystroke that changes no tab redraws nothing.
  const states = useFormState(form, ({ problems, serverErrors }) =>
    sections
      .map(({ children }) => {
        const fields = fieldsOf(children).filter((field) => shown.includes(field));
        const slots = slotsOf(group, fields).filter(isShown);
        if (slots.length === 0) return 'hidden';
        return slots.some(({ path }) => own(problems, path) ?? own(serverErrors, path)) ? 'invalid' : 'shown';
      })
      .join(),
  ).split(',');

  const tabs = sections.flatMap((section, index) =>
    states[index] === 'hidden'
      ? []
      : {
          id: section.id ?? String(index + 1),
          label: label(section.label),
          isInvalid: states[index] === 'invalid',
          content: draw(section.children),
        },
  );
  // The items of a repeater would all claim one place in the address.
  const name = group.parent || !blockKey ? undefined : [blockKey, id].filter(Boolean).join('_');
  return tabs.length > 0 && <TabSet name={name} tabs={tabs} isEager />;
}
