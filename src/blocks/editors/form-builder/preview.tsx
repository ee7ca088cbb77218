import { useMemo, useState, type ReactNode } from 'react';
import { FormPanelContext, type FormHolder } from '../../../actions/panels.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { useClient } from '../../../providers/client-context.ts';
import { showToast } from '../../../toasts/toast.ts';
import FormPanel from '../../form-panel/index.tsx';
import { toSchema } from './model.ts';
import type { BuiltField } from './reader.ts';

/** The real form, which checks its input and sends nothing. */
export function Preview({ fields }: { fields: BuiltField[] }): ReactNode {
  const { ui } = useTranslator();
  const [resets, setResets] = useState(0);
  const block = useMemo(() => {
    const meta = {
      submitLabel: ui('builder.try'),
      cancelLabel: ui('form.clear'),
      draft: false,
      guard: false,
    };
    return {
      type: 'form_panel',
      key: 'preview',
      title: ui('builder.preview'),
      data: { schema: toSchema(fields), meta },
    };
  }, [fields, ui]);
  const client = useClient();
  const holder = useMemo(
    (): FormHolder => ({
      isLocal: true,
      close: () => showToast(client, { severity: 'success', message: ui('builder.passes') }),
      requestClose: () => setResets((count) => count + 1),
    }),
    [client, ui],
  );

  return (
    <div className="@container min-w-0 p-4 @max-3xl:border-t @3xl:border-s">
      <p className="mb-3 text-xs font-medium text-muted-foreground">{ui('builder.preview')}</p>
      <FormPanelContext value={holder}>
        <FormPanel key={JSON.stringify([resets, fields.map(({ id, type }) => [id, type])])} block={block} />
      </FormPanelContext>
    </div>
  );
}
