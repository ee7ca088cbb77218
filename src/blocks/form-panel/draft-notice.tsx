import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useForm } from './form-context.ts';
import type { FormField } from './typed-schema.ts';
import type { Recovery } from './use-draft.ts';

export function DraftNotice({
  recovery: { offer, restore, discard },
  onDone,
}: {
  recovery: Recovery;
  onDone: () => void;
}): ReactNode {
  const { ui, label, format } = useTranslator();
  const { root } = useForm();
  if (!offer) return null;

  function nameOf([key = '', ...rest]: readonly string[], fields: readonly FormField[] = []): string {
    const field = fields.find((each) => each.key === key);
    const name = label(field?.props.label) || key;
    return rest.length > 0
      ? ui('table.filter_value', { name, value: nameOf(rest, field?.item?.fields) })
      : name;
  }
  const omitted = [...new Set(offer.omitted?.map((path) => nameOf(path, root.fields)))];
  const choose = (choice: () => void) => (): void => {
    choice();
    onDone();
  };
  return (
    <Notice role="status" tone="info">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <p className="me-auto">
          <bdi>
            {ui('form.draft', {
              time: format.date(offer.savedAt, { dateStyle: 'medium', timeStyle: 'short' }),
            })}
          </bdi>
          {omitted.length > 0 && (
            <bdi className="block">{ui('form.draft.omitted', { names: format.list(omitted) })}</bdi>
          )}
        </p>
        <div className="flex gap-2 @md:-my-1">
          <Button size="sm" onClick={choose(restore)}>
            {ui('form.draft.restore')}
          </Button>
          <Button size="sm" intent="ghost" onClick={choose(discard)}>
            {ui('form.discard')}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
