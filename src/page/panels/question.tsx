import { useMemo, type ReactNode } from 'react';
import { FormPanelContext, usePanels, type FormHolder, type OpenPanel } from '../../actions/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { useClient } from '../../providers/client-context.ts';
import { confirmLeaving } from '../../transport/unsaved.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Blocks } from '../block/blocks.tsx';

/** The dialog that an action's `form`, or `ask`, opens. */
export default function Question({
  form,
  answer,
  send,
}: Extract<OpenPanel, { kind: 'question' }>): ReactNode {
  const { label } = useTranslator();
  const client = useClient();
  const { show } = usePanels();
  const blocks = useMemo(() => {
    const { schema, values, action, method, submitLabel } = form;
    return [
      {
        type: 'form_panel',
        key: 'question',
        data: { schema, values, action, method, meta: { submitLabel, draft: false } },
      },
    ];
  }, [form]);
  const holder = useMemo(
    (): FormHolder => ({
      isLocal: !form.action,
      send,
      close(values) {
        answer(values);
        show();
      },
      requestClose: () => confirmLeaving(client, () => show(), 'panel'),
    }),
    [client, form, answer, send, show],
  );

  return (
    <Dialog title={label(form.title)} onClose={holder.requestClose}>
      <div className="p-4">
        <FormPanelContext value={holder}>
          <Blocks blocks={blocks} />
        </FormPanelContext>
      </div>
    </Dialog>
  );
}
