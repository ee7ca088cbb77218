import type { ReactNode } from 'react';
import { useValueText, Value } from '../../fields/cells/value.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { fillUrl } from '../../lib/url.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { useEntityUrl } from '../../page/entities.ts';
import { CopyButton } from '../../ui/copy-button.tsx';
import type { DetailField } from './reader.ts';
import { TypedValue } from './typed-value.tsx';

/** The kinds that a detail panel draws in its own way. Any other is a field type's. */
const OWN_KINDS = 'text status badge boolean number timestamp datetime date time code email link'.split(' ');

export function Field({ field }: { field: DetailField }): ReactNode {
  const { ui, label } = useTranslator();
  const entityUrl = useEntityUrl();
  const { value, kind, entity, copyable, options, statusMap } = field;
  const name = label(field.label);
  const text = useValueText()(value);
  const href = (entity && entityUrl(entity.type, entity.id)) ?? field.href ?? addressIn(text, kind);

  return (
    <div className="flex items-start gap-3 py-1.5">
      <dt className="w-1/3 max-w-48 shrink-0 text-muted-foreground">
        <bdi>{name}</bdi>
      </dt>
      <dd className="flex min-w-0 flex-1 items-start gap-1">
        {OWN_KINDS.includes(kind) ? (
          <Link href={text ? href : undefined} className={cx('min-w-0', LINK_CLASS)}>
            <Value {...{ value, options, statusMap }} kind={kind === 'timestamp' ? 'datetime' : kind} />
          </Link>
        ) : (
          <TypedValue field={field} href={text ? href : undefined} />
        )}
        {copyable && text && <CopyButton text={text} name={ui('detail.copy_field', { label: name })} />}
      </dd>
    </div>
  );
}

/** The address that a value is in itself. */
function addressIn(text: string, kind: string): string | undefined {
  if (kind === 'email' && text.includes('@')) return fillUrl('mailto:{text}', { text: text.trim() });
  return kind === 'link' && /^(?:https?:\/)?\//i.test(text) ? text : undefined;
}
