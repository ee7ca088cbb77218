import { Paperclip, Upload, X } from 'lucide';
import { useState, type ReactNode } from 'react';
import { toList } from '../../contract/schema.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { cx } from '../../lib/cx.ts';
import { holdsFile, isBlank, isDictionary, toNumber, toText } from '../../lib/values.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { Button } from '../../ui/button.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import type { FieldProps } from '../field-type.ts';
import type { PartError } from '../value-parts.ts';
import { fileName, kindName, sizeText } from './file-text.ts';
import { PartErrors } from './part-errors.tsx';

type Props = FieldProps<'maxFiles' | 'maxSize' | 'multiple'>;

/** A change sends the new files alone, so stored ones are replaced or removed together. With `append` it also names those that stay. */
export default function FileField({
  field,
  value,
  initial,
  onChange,
  control,
  partErrors = [],
}: Props): ReactNode {
  const translator = useTranslator();
  const { ui, format } = translator;
  const { accept, multiple, maxSize, maxFiles } = field.props;
  const { readOnly, placeholder, 'aria-required': _isRequired, ...attributes } = control;
  const [refusals, setRefusals] = useState<string[]>([]);
  const [isDraggedOver, setDraggedOver] = useState(false);
  const listOf = (files: unknown): unknown[] => [toList(files)].flat().filter((file) => !isBlank(file));
  const shown = listOf(value);
  const isNew = holdsFile(value);
  const appends = multiple && field.props.append;
  const isOneByOne = appends || isNew || shown.length === 1;
  const removed = listOf(initial).filter((file) => !shown.some((other) => toText(other) === toText(file)));
  const isLocked = control.disabled || readOnly;

  function set(files: unknown[]): void {
    setRefusals([]);
    onChange(multiple ? files : (files[0] ?? null));
  }

  function add(chosen: File[]): void {
    const files = multiple && (isNew || appends) ? [...shown] : [];
    const before = files.length;
    const refused = chosen.flatMap((file) => {
      const cause = refusalOf(file, field, translator, files.length >= (multiple ? maxFiles : 1));
      if (!cause) files.push(file);
      return cause ?? [];
    });
    if (files.length > before) set(files);
    setRefusals(refused);
  }

  const limits = [
    accept
      ?.match(/[^,\s]+/g)
      ?.map((rule) => kindName(rule, translator))
      .join(', '),
    ui('form.file.limit', { size: sizeText(maxSize, translator) }),
  ];
  if (multiple) limits.push(ui('form.file.count', { limit: format.number(maxFiles) }));

  return (
    <div className="space-y-1.5 text-ui">
      {!readOnly && (
        <div
          className={cx(
            'relative flex items-center gap-3 rounded-md border border-dashed border-input px-3 py-2.5 outline-ring has-focus-visible:outline-2 has-disabled:bg-muted has-disabled:text-muted-foreground has-aria-invalid:border-destructive',
            isDraggedOver ? 'bg-accent/8' : 'has-enabled:hover:bg-muted/50',
          )}
        >
          <Glyph shapes={Upload} className="size-4 text-muted-foreground" />
          <div id={`${control.id}-limits`} className="min-w-0">
            <p>
              <bdi>{placeholder ?? ui(multiple ? 'form.file.choose_many' : 'form.file.choose')}</bdi>
            </p>
            <p className="text-xs text-muted-foreground">
              <bdi>{limits.filter(Boolean).join(' · ')}</bdi>
            </p>
          </div>
          {/* Over the whole box, because the browser's own input already takes a drop. */}
          <input
            {...attributes}
            {...{ accept, multiple }}
            type="file"
            title=""
            aria-describedby={cx(control['aria-describedby'], `${control.id}-limits`)}
            className="absolute inset-0 size-full opacity-0 enabled:cursor-pointer"
            onDragEnter={() => setDraggedOver(true)}
            onDragLeave={() => setDraggedOver(false)}
            onDrop={() => setDraggedOver(false)}
            onChange={({ target }) => {
              add(Array.from(target.files ?? []));
              target.value = '';
            }}
          />
        </div>
      )}
      <div role="alert" className="text-xs text-destructive empty:mb-0">
        {refusals.map((text, index) => (
          <p key={index}>
            <bdi>{text}</bdi>
          </p>
        ))}
      </div>
      <ul className="w-fit max-w-full empty:hidden">
        {shown.map((file, index) => (
          <FileRow
            key={index}
            file={file}
            errors={partErrors.filter(({ key }) => [value].flat()[Number(key)] === file)}
            onRemove={isLocked || !isOneByOne ? undefined : () => set(shown.toSpliced(index, 1))}
          />
        ))}
      </ul>
      {!isLocked && !isOneByOne && shown.length > 0 && (
        <Button size="sm" onClick={() => set([])}>
          {ui('form.file.remove_all')}
        </Button>
      )}
      {!isLocked && removed.length > 0 && (
        <p className="text-xs text-muted-foreground">
          <bdi>
            {appends
              ? ui('form.file.removes', {
                  names: format.list(removed.map((file) => fileName(file, translator))),
                })
              : ui('form.file.replaces')}
          </bdi>{' '}
          <button
            type="button"
            className={`${LINK_CLASS} min-h-6 underline`}
            onClick={() =>
              onChange(appends && isNew ? [...listOf(initial), ...shown.filter(holdsFile)] : initial)
            }
          >
            {ui('form.file.keep')}
          </button>
        </p>
      )}
    </div>
  );
}

interface FileRowProps {
  file: unknown;
  errors: readonly PartError[];
  onRemove?: () => void;
}

function FileRow({ file, errors, onRemove }: FileRowProps): ReactNode {
  const translator = useTranslator();
  // A `File` has a size too.
  const { url, size } = isDictionary(file) ? file : { url: file, size: undefined };
  const title = fileName(file, translator);
  const bytes = toNumber(size);
  return (
    <li className={cx(errors.length > 0 && 'mb-2')}>
      <div className="flex min-h-7 items-center gap-2">
        <Glyph shapes={Paperclip} className="size-3.5 text-muted-foreground" />
        <Link href={toText(url)} external className={`${LINK_CLASS} truncate`}>
          <bdi>{title}</bdi>
        </Link>
        {bytes !== undefined && (
          <bdi className="shrink-0 text-xs text-muted-foreground">{sizeText(bytes, translator)}</bdi>
        )}
        {onRemove && (
          <IconButton
            name={translator.ui('form.remove', { name: title })}
            shapes={X}
            className="ms-auto shrink-0"
            iconClassName="size-3.5"
            onClick={onRemove}
          />
        )}
      </div>
      <PartErrors errors={errors} />
    </li>
  );
}

function refusalOf(
  { name, type, size }: File,
  { props }: Props['field'],
  translator: Translator,
  isFull: boolean,
): string | undefined {
  const { ui, format } = translator;
  const fits = (rule: string): boolean =>
    rule.startsWith('.')
      ? name.toLowerCase().endsWith(rule)
      : rule === '*/*' || rule === type || rule === `${type.split('/')[0]}/*`;
  const rules = props.accept?.toLowerCase().match(/[^,\s]+/g);
  if (rules && !rules.some(fits)) return ui('form.check.file.type', { name });
  if (size > props.maxSize)
    return ui('form.check.file.size', { name, size: sizeText(props.maxSize, translator) });
  return isFull
    ? ui('form.check.file.count', { name, limit: format.number(props.multiple ? props.maxFiles : 1) })
    : undefined;
}
