import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide';
import { useId, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import { cx } from '../../../lib/cx.ts';
import { IconButton } from '../../../ui/icon-button.tsx';
import { FieldErrors, useErrors } from '../field-errors.tsx';
import type { FieldGroup } from '../field-group.ts';
import { ItemContext } from '../form-context.ts';
import { Nodes } from '../nodes.tsx';
import type { FormField } from '../typed-schema.ts';
import { itemName } from './item-name.ts';

const COMMANDS = { up: ArrowUp, down: ArrowDown, duplicate: Copy, remove: Trash2 };

export type Command = keyof typeof COMMANDS;

interface ItemViewProps {
  field: FormField;
  group: FieldGroup;
  index: number;
  /** Absent where the list cannot be changed. */
  allowed?: Record<Command, boolean>;
  onCommand: (command: Command) => void;
}

export function ItemView({ field, group, index, allowed, onCommand }: ItemViewProps): ReactNode {
  const translator = useTranslator();
  const id = useId();
  const path = group.pathOf('').slice(0, -1);
  const { isInvalid, texts } = useErrors(path);
  const name = itemName(field, index, translator);
  const shownCount = group.fields.filter(({ type }) => !type.layout).length;

  return (
    <li>
      <div
        role="group"
        aria-labelledby={id}
        aria-describedby={isInvalid ? `${id}-errors` : undefined}
        data-field={path}
        data-invalid={isInvalid ? '' : undefined}
        className={cx('@container rounded-lg border', isInvalid && 'border-destructive')}
      >
        <div className="flex min-h-9 items-center gap-0.5 rounded-t-[inherit] border-b bg-muted/50 ps-3 pe-1">
          <span id={id} className="me-auto truncate text-ui font-semibold">
            <bdi>{name}</bdi>
          </span>
          {allowed &&
            (Object.keys(COMMANDS) as Command[]).map((command) => (
              <IconButton
                key={command}
                data-command={command}
                name={translator.ui(command === 'remove' ? 'form.remove' : `form.items.${command}`, { name })}
                shapes={COMMANDS[command]}
                iconClassName="size-3.5"
                // Not `disabled`, which would drop the focus as the item reaches an end.
                aria-disabled={!allowed[command] || undefined}
                onClick={() => allowed[command] && onCommand(command)}
              />
            ))}
        </div>
        <div className="p-3">
          <div
            className={cx(
              'grid grid-cols-1 gap-3',
              shownCount > 1 && '@md:grid-cols-2',
              shownCount > 2 && '@3xl:grid-cols-3',
            )}
          >
            <ItemContext value={group}>
              <Nodes nodes={field.item?.nodes ?? []} shown={group.fields} />
            </ItemContext>
          </div>
          <FieldErrors id={`${id}-errors`} errors={texts} />
        </div>
      </div>
    </li>
  );
}
