import { controlClass, useTranslation, type FieldProps } from 'lodger';
import { useState, type HTMLAttributes, type ReactNode } from 'react';
import { languageOf } from './languages.ts';
import type { en } from './messages.ts';

/** Its value is a text for each language code. Languages that are not shown keep theirs. */
export default function LocalizedField({
  value,
  onChange,
  field: { props },
  control,
}: FieldProps): ReactNode {
  const { t, locale } = useTranslation<typeof en>();
  const sent: Record<string, unknown> = typeof value === 'object' ? { ...value } : {};
  const listed = Object.values(props.languages ?? Object.keys(sent)).filter(
    (code) => typeof code === 'string',
  );
  const source = typeof props.source === 'string' ? props.source : (listed[0] ?? locale);
  // Text that was stored before the field had languages is the source's.
  const texts = typeof value === 'string' && value !== '' ? { [source]: value } : sent;
  const textOf = (code: string, among = texts): string =>
    typeof among[code] === 'string' || typeof among[code] === 'number' ? String(among[code]) : '';
  const { id, name, 'aria-required': isRequired, 'aria-labelledby': labelId, ...shared } = control;
  const original = languageOf(source, locale);

  function change(code: string, text: string): void {
    const next = { ...texts, [code]: text };
    onChange(
      next,
      isRequired && textOf(source, next).trim() === ''
        ? t('source_required', { language: original.name })
        : undefined,
    );
  }

  return (
    <div className="space-y-2 rounded-lg border p-3">
      {[...new Set([source, ...listed])].map((code) => {
        const { tag, dir, name: language } = languageOf(code, locale);
        const isSource = code === source;
        const ownId = isSource ? id : `${id}-${code}`;
        return (
          <div key={code}>
            <label
              id={`${ownId}-language`}
              htmlFor={ownId}
              className="mb-1 block text-xs text-muted-foreground"
            >
              {isSource ? `${language} · ${t('source')}` : language}
            </label>
            <div className="beside">
              <LanguageText
                {...shared}
                id={ownId}
                name={`${name}.${code}`}
                lang={tag}
                dir={dir}
                aria-labelledby={`${labelId} ${ownId}-language`}
                aria-required={isRequired && isSource}
                isMultiline={Boolean(props.multiline)}
                value={textOf(code)}
                onChange={(text) => change(code, text)}
              />
              {!isSource && (
                <p lang={original.tag} dir={original.dir} className="source text-ui text-muted-foreground">
                  {textOf(source)}
                </p>
              )}
            </div>
          </div>
        );
      })}
    </div>
  );
}

interface LanguageTextProps extends Omit<HTMLAttributes<HTMLElement>, 'onChange'> {
  name: string;
  value: string;
  isMultiline: boolean;
  onChange: (text: string) => void;
}

/** An input would drop line breaks, so from the first text that has one it is a text area. */
function LanguageText({ value, isMultiline, dir, onChange, ...attributes }: LanguageTextProps): ReactNode {
  // A text area reports every break as LF.
  const found = /\r\n?|\n/.exec(value)?.[0];
  const [lineBreak, setLineBreak] = useState(found);
  if (found && found !== lineBreak) setLineBreak(found);
  const Control = isMultiline || lineBreak ? 'textarea' : 'input';
  return (
    <Control
      {...attributes}
      // A number's groups keep their order in any language.
      dir={value === '' || /\p{L}/u.test(value) ? dir : 'ltr'}
      className={`${controlClass} w-full`}
      value={value.replace(/\r\n?/g, '\n')}
      onChange={({ target }) => onChange(target.value.replaceAll('\n', lineBreak ?? '\n'))}
    />
  );
}
