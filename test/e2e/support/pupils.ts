import { contractOf, field } from '../../support/contracts.ts';
import { json } from './backend.ts';

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const toasts = (page) => page.locator('[data-sonner-toast]');
export const panel = (page) => page.getByRole('dialog', { name: 'Edit the pupil' });

const more = Array.from({ length: 20 }, (_, index) => field(`More ${index}`));

/** A table whose one row opens the editable panel. Saving is refused with a message. */
export const pupils =
  (props) =>
  ({ method }) => {
    if (method !== 'GET') return json({ success: false, message: 'The register is locked' });
    const data = {
      columns: [{ key: 'name', label: 'Name' }],
      rows: [{ id: 1, name: 'Ada' }],
      rowActions: [{ id: 'edit', label: 'Edit', target: { kind: 'panel' } }],
    };
    const descriptor = { title: 'Edit the pupil', schema: [field('name'), ...more, field('Last')] };
    return {
      props: {
        contract: contractOf([{ type: 'dense_table', key: 'pupils', data }]),
        editablePanel: { descriptor, submitEndpoint: '/pupils/{id}' },
        ...props,
      },
    };
  };

/** A flash that stays until it is closed. */
export const lasting = (message) => ({ toast: { severity: 'info', message, duration: 0 } });
