import { useMemo, useRef, useState, type ReactNode } from 'react';
import { Link } from '../../actions/link.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { createStore } from '../../lib/store.ts';
import { safeUrl } from '../../lib/url.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Button, buttonClass } from '../../ui/button.tsx';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { Panel } from '../../ui/panel.tsx';
import { withReader } from '../shared/with-reader.tsx';
import { FormContext } from './form-context.ts';
import { FormLevelErrors } from './form-level-errors.tsx';
import { createFormModel, UNTOUCHED } from './form-model.ts';
import { Nodes } from './nodes.tsx';
import { formPanel, type FormPanelData } from './reader.ts';
import { useSubmit } from './use-submit.ts';

export default withReader(formPanel, FormPanel);

function FormPanel({ block: { data, title } }: BlockProps<FormPanelData>): ReactNode {
  const { ui } = useTranslator();
  // With an address but no fields, it is still a way to confirm something.
  const isEmpty = data.schema.length === 0 && data.action === undefined;
  return (
    <Panel className="p-4">
      {isEmpty ? (
        <EmptyMessage icon={<Icon name="file-text" className="size-5" />} description={ui('form.empty')} />
      ) : (
        <Form data={data} name={title} />
      )}
    </Panel>
  );
}

function Form({ data, name }: { data: FormPanelData; name: string | undefined }): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const element = useRef<HTMLFormElement>(null);
  const [store] = useState(() => createStore(UNTOUCHED));
  const form = useMemo(() => createFormModel(data, store, translator), [data, store, translator]);
  const { submit, isSending } = useSubmit(form, data, element);
  const { submitLabel, cancelLabel, cancelHref } = data.meta;
  const cancel = label(cancelLabel) || ui('common.cancel');

  return (
    <FormContext value={form}>
      <form
        ref={element}
        noValidate
        aria-label={name}
        className="grid max-w-3xl grid-cols-1 gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          submit?.();
        }}
      >
        <FormLevelErrors />
        <Nodes nodes={data.schema} />
        <div className="flex flex-wrap gap-2 pt-1 *:grow @md:*:grow-0">
          <Button
            type="submit"
            intent={data.submit.intent === 'danger' ? 'destructive' : 'primary'}
            busy={isSending}
            disabled={!submit}
            title={submit ? undefined : ui('action.unavailable')}
          >
            {label(submitLabel || data.submit.label) || ui('form.submit')}
          </Button>
          {safeUrl(cancelHref) ? (
            <Link href={cancelHref} className={buttonClass()}>
              {cancel}
            </Link>
          ) : (
            <Button onClick={() => history.back()}>{cancel}</Button>
          )}
        </div>
      </form>
    </FormContext>
  );
}
