import { ChevronDown } from 'lucide';
import { useState, type ReactNode } from 'react';
import { useTranslator } from '../../../i18n/react/context.ts';
import type { BlockProps } from '../../../registry/registries.ts';
import { Button } from '../../../ui/button.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { Icon } from '../../../ui/icons/icon.tsx';
import { Pill } from '../../../ui/pill.tsx';
import { defineBlock } from '../../shared/define-block.tsx';
import { Board, Grip, ITEM, LIST } from '../reorder/index.tsx';
import { isComplete } from '../rules/vocabulary.ts';
import { Frame, RemoveButton } from '../shared/frame.tsx';
import { newId } from '../shared/keeping.ts';
import { useEditor, type Editor } from '../shared/use-editor.ts';
import { edited, hasOptions, moved, toSchema, without } from './model.ts';
import { Preview } from './preview.tsx';
import {
  extentOfFields,
  formBuilder,
  type BuiltField,
  type FormBuilderData,
  type PaletteItem,
} from './reader.ts';
import { Settings } from './settings.tsx';

const USUAL_ICONS = {
  text: 'type',
  textarea: 'text',
  number: 'hash',
  email: 'mail',
  date: 'calendar',
  select: 'list',
  radio: 'circle-dot',
  checkbox: 'square-check',
};

export default defineBlock(formBuilder, FormBuilder);

function FormBuilder({
  block: { data },
  isPartial,
}: BlockProps<FormBuilderData> & { isPartial: boolean }): ReactNode {
  const { ui, label, format } = useTranslator();
  const [openId, setOpenId] = useState<string>();
  const editor = useEditor({
    sent: data.fields,
    data,
    isPartial,
    write: (fields) => ({ fields: fields.map((field) => field.asSent()), schema: toSchema(fields) }),
    extentOf: extentOfFields,
    check(fields) {
      const unfinished = fields.find(
        (field) =>
          label(field.label).trim() === '' ||
          (field.visible_when && !isComplete({ uid: '', slots: field.visible_when })),
      );
      if (unfinished) setOpenId(unfinished.id);
      return unfinished && ui('builder.incomplete');
    },
  });
  const fields = editor.value;
  const usual = (Object.keys(USUAL_ICONS) as (keyof typeof USUAL_ICONS)[]).map((type) => ({
    type,
    icon: USUAL_ICONS[type],
    label: ui(`builder.type.${type}`),
  }));
  const palette: PaletteItem[] =
    [data.palette, data.availableFields].find(({ length }) => length > 0) ?? usual;
  const typeName = (type: string): string =>
    label([...palette, ...usual].find((item) => item.type === type)?.label) || type;

  function add({ type }: PaletteItem): void {
    const id = newId('field');
    const options = [1, 2].map((number) => ({
      value: `option_${number}`,
      label: ui('builder.option', { number: format.number(number) }),
    }));
    const field = edited(undefined, {
      id,
      type,
      label: typeName(type),
      options: hasOptions(type) ? options : undefined,
    });
    editor.change([...fields, field], { say: ui('editor.added'), focus: `[data-item="${id}"] input` });
    setOpenId(id);
  }

  return (
    <Frame editor={editor}>
      <div className="grid grid-cols-1 @3xl:grid-cols-2">
        <Board editor={editor} move={moved} className="relative min-w-0 space-y-3 p-3">
          {editor.canEdit && (
            <div role="group" aria-label={ui('builder.palette')} className="flex flex-wrap gap-1.5">
              <p className="basis-full pt-1 text-xs font-medium text-muted-foreground">
                {ui('builder.palette')}
              </p>
              {palette.map((item, index) => (
                <Button
                  key={index}
                  size="sm"
                  icon={<Icon name={item.icon ?? 'plus'} className="size-3.5 text-muted-foreground" />}
                  onClick={() => add(item)}
                >
                  {typeName(item.type)}
                </Button>
              ))}
            </div>
          )}
          <ul
            data-list="fields"
            data-name={ui('builder.fields')}
            aria-label={ui('builder.fields')}
            className={LIST}
          >
            {fields.map((field) => (
              <FieldRow
                key={field.id}
                {...{ field, editor }}
                typeName={typeName(field.type)}
                isOpen={field.id === openId}
                onToggle={() => setOpenId(field.id === openId ? undefined : field.id)}
              />
            ))}
          </ul>
        </Board>
        <Preview fields={fields} />
      </div>
    </Frame>
  );
}

interface FieldRowProps {
  field: BuiltField;
  editor: Editor<BuiltField[]>;
  typeName: string;
  isOpen: boolean;
  onToggle: () => void;
}

function FieldRow({ field, editor, typeName, isOpen, onToggle }: FieldRowProps): ReactNode {
  const { ui, label, format } = useTranslator();
  const { value: fields, canEdit, change } = editor;
  const name = label(field.label) || field.id;
  const heading = (
    <span className="flex min-w-0 flex-1 flex-wrap items-center gap-x-2 py-1.5">
      <bdi className="min-w-0 font-medium">{name}</bdi>
      <bdi className="text-xs text-muted-foreground">{typeName}</bdi>
      {field.required && <Pill>{ui('builder.required')}</Pill>}
      {field.visible_when && <Pill tone="info">{ui('builder.has_condition')}</Pill>}
    </span>
  );
  if (!canEdit) return <li className="rounded-md border px-3">{heading}</li>;

  function remove(): void {
    const freed = fields
      .filter((other) => other.visible_when?.field === field.id)
      .map((other) => label(other.label) || other.id);
    change(without(fields, field.id), {
      say: ui('editor.removed'),
      problem:
        freed.length > 0 ? ui('builder.conditions_removed', { name, others: format.list(freed) }) : undefined,
    });
  }

  return (
    <li data-item={field.id} data-name={name} className={`${ITEM} rounded-md border bg-card`}>
      <div className="flex items-center gap-1 px-1 py-0.5">
        <Grip name={name} />
        <button
          type="button"
          aria-expanded={isOpen}
          className="flex min-w-0 flex-1 items-center gap-2 rounded-md text-start"
          onClick={onToggle}
        >
          {heading}
          <Glyph
            shapes={ChevronDown}
            className={`size-4 text-muted-foreground ${isOpen ? 'rotate-180' : ''}`}
          />
        </button>
        <RemoveButton name={name} onClick={remove} />
      </div>
      {isOpen && (
        <Settings
          field={field}
          others={fields.filter((other) => other !== field)}
          onChange={(changes, aside) =>
            change(fields.with(fields.indexOf(field), edited(field, changes)), aside)
          }
        />
      )}
    </li>
  );
}
