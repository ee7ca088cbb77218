import { useMemo, type ReactNode } from 'react';
import * as v from 'valibot';
import { FormPanelContext, usePanels, type OpenPanel } from '../../actions/panels.ts';
import { blockList } from '../../contract/block.ts';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { fillUrl, holeIn } from '../../lib/url.ts';
import { isDictionary, own } from '../../lib/values.ts';
import { useClient } from '../../providers/client-context.ts';
import { confirmLeaving } from '../../transport/unsaved.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { renderBlock } from '../block/block-view.tsx';
import { NotYet, useFetched } from './fetched.tsx';
import { editable, editorSettings } from './reader.ts';

/** The editable panel: a form for one row, which closes once it is saved. */
export default function Editor({
  id,
  row,
  rowKey = 'id',
  blockKey = '',
  settings = {},
}: Extract<OpenPanel, { kind: 'editor' }> & { settings?: object }): ReactNode {
  const { ui, label } = useTranslator();
  const client = useClient();
  const { show } = usePanels();
  const {
    endpoint,
    descriptor,
    submitEndpoint = endpoint,
    submitMethod,
    width,
  } = read(editorSettings, settings).value ?? v.parse(editorSettings, {});

  // Here `{id}` stands for the row's key, whatever its name.
  const fields = { ...row, id: own(row ?? {}, rowKey) };
  const source = descriptor ? undefined : endpoint;
  const found = holeIn(source ?? '', fields, rowKey) ?? holeIn(submitEndpoint ?? '', fields, rowKey);
  const hole = found?.field === 'id' ? { ...found, field: rowKey } : found;
  const url = source && !hole ? fillUrl(source, fields) : undefined;
  const action = submitEndpoint && fillUrl(submitEndpoint, fields);
  const fetched = useFetched(url);
  const sent = descriptor ?? fetched.value;
  const shown = useMemo(() => (sent === undefined ? undefined : read(editable, sent).value), [sent]);
  const blocks = useMemo(() => {
    if (!shown) return undefined;
    const { schema, submitLabel, cancelLabel } = shown;
    // An inline descriptor serves every row, so it cannot hold the row's own values.
    const ofRow = url ? [] : Object.entries(row ?? {}).filter(([, value]) => !isDictionary(value));
    const values = { ...Object.fromEntries(ofRow), ...(isDictionary(shown.values) && shown.values) };
    const data = { action, method: submitMethod, schema, values, meta: { submitLabel, cancelLabel } };
    return v.parse(blockList, [{ type: 'form_panel', key: `${blockKey}-panel-${id}`, data }]);
  }, [shown, action, submitMethod, id, row, blockKey, url]);
  const closing = useMemo(
    () => ({ close: () => show(), requestClose: () => confirmLeaving(client, () => show(), 'panel') }),
    [client, show],
  );

  return (
    <Dialog
      side="end"
      width={width}
      title={label(shown?.title) || ui('cards.edit')}
      onClose={closing.requestClose}
    >
      <div className="space-y-4 overflow-y-auto p-4">
        {shown?.subtitle && (
          <p className="text-ui text-muted-foreground">
            <bdi>{label(shown.subtitle)}</bdi>
          </p>
        )}
        <FormPanelContext value={closing}>
          {blocks && !hole ? (
            blocks.map((block) => renderBlock(block))
          ) : (
            <NotYet fetched={fetched} isExpected={url !== undefined} hole={hole} />
          )}
        </FormPanelContext>
      </div>
    </Dialog>
  );
}
