import { Plus } from 'lucide';
import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { NotEditableField } from '../../../fields/controls/read-only.tsx';
import type { FieldProps } from '../../../fields/field-type.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { Button } from '../../../ui/button.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { useGroup } from '../form-context.ts';
import { isItemList, type Item } from '../form-state.ts';
import type { FormField } from '../typed-schema.ts';
import { ItemView, type Command } from './item-view.tsx';
import { copyOf, newItem } from './items.ts';

const FIRST_CONTROL =
  '[data-field] [data-field] :is(input, select, textarea, button, [contenteditable=true]):not(:disabled)';

/** A list of groups of fields. Each change says what it did, and leaves the focus where the next one is likely. */
export default function RepeaterField(props: FieldProps): ReactNode {
  const { value, onChange, control } = props;
  const field = props.field as FormField;
  const translator = useTranslator();
  const { ui, label, format } = translator;
  const group = useGroup();
  const list = useRef<HTMLOListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [said, say] = useState('');
  if (!isItemList(value) || !field.item) return <NotEditableField {...props} />;

  const { min = 0, max = Infinity, addLabel } = field.props;
  const itemLabel = label(field.props.itemLabel);
  const { fields } = field.item;
  const isLocked = control.disabled || control.readOnly;
  const isFull = value.length >= max;

  function change(items: Item[], message: string, focusAt: number, selector: string): void {
    flushSync(() => {
      onChange(items);
      say(message);
    });
    const item = list.current?.children[focusAt];
    const target = item?.querySelector<HTMLElement>(`:scope ${selector}`) ?? item?.querySelector('button');
    (target ?? addButton.current)?.focus();
  }

  const add = (item: Item, at: number): void =>
    change(
      value.toSpliced(at, 0, item),
      ui('form.items.added', { number: format.number(at + 1) }),
      at,
      FIRST_CONTROL,
    );

  const run = (command: Command, index: number): void => {
    const item = value[index] as Item;
    const others = value.toSpliced(index, 1);
    const button = `[data-command=${command}]`;
    if (command === 'duplicate') return add(copyOf(item, fields, translator), index + 1);
    if (command === 'remove') {
      const message = ui('form.items.removed', { number: format.number(index + 1) });
      return change(others, message, Math.min(index, others.length - 1), button);
    }
    const to = index + (command === 'up' ? -1 : 1);
    const message = ui('form.items.moved', {
      number: format.number(to + 1),
      count: format.number(value.length),
    });
    change(others.toSpliced(to, 0, item), message, to, button);
  };

  return (
    <div
      role="group"
      aria-labelledby={control['aria-labelledby']}
      aria-describedby={control['aria-describedby']}
    >
      <ol ref={list} className="space-y-2 not-empty:mb-2">
        {value.map(({ id }, index) => (
          <ItemView
            key={id}
            field={field}
            group={group.itemOf(field, id)}
            index={index}
            allowed={
              isLocked
                ? undefined
                : {
                    up: index > 0,
                    down: index < value.length - 1,
                    duplicate: !isFull,
                    remove: value.length > min,
                  }
            }
            onCommand={(command) => run(command, index)}
          />
        ))}
      </ol>
      {isLocked ? (
        value.length === 0 && <p className="text-ui text-muted-foreground">{ui('common.empty')}</p>
      ) : (
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <Button
            ref={addButton}
            size="sm"
            icon={<Glyph shapes={Plus} />}
            aria-describedby={control['aria-labelledby']}
            aria-disabled={isFull || undefined}
            onClick={() => !isFull && add(newItem(), value.length)}
          >
            {label(addLabel) ||
              (itemLabel ? ui('form.items.add_named', { name: itemLabel }) : ui('form.items.add'))}
          </Button>
          {isFull && (
            <bdi className="text-xs text-muted-foreground">
              {ui('form.items.full', { limit: format.number(max) })}
            </bdi>
          )}
        </div>
      )}
      <p role="status" className="sr-only">
        {said}
      </p>
    </div>
  );
}
