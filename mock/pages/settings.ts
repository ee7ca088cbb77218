import type { PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, field } from './parts.ts';

const DEFAULTS = { name: 'Riverside Academy', slug: 'riverside-academy', opens: '09:00', reply: 86_400 };

/** One form in three steps. */
export function createSettingsPageContract(t: Translate, values: Dictionary = DEFAULTS): PageContract {
  const ifCharging = { visible_when: { field: 'charges', operator: 'truthy' } };
  const fieldsByStep = {
    identity: [
      field('name', 'text', t('settings.name'), { required: true }),
      field('slug', 'slug', t('settings.slug'), {
        required: true,
        sourceField: 'name',
        prefix: 'example.org/',
      }),
      field('subjects', 'tags', t('settings.subjects'), { maxTags: 8 }),
      field('welcome', 'richtext', t('settings.welcome')),
      field('logo', 'file', t('settings.logo'), { accept: 'image/*', maxSize: 1024 ** 2 }),
    ],
    billing: [
      field('charges', 'switch', t('settings.charges')),
      field('fee', 'currency', t('settings.fee'), { ...ifCharging, required: true, min: 0 }),
      field('taxId', 'document', t('settings.tax_id'), {
        ...ifCharging,
        documentType: 'pt-BR',
        documentScope: 'company',
      }),
    ],
    support: [
      field('phone', 'phone', t('settings.phone')),
      field('opens', 'time', t('settings.opens')),
      field('reply', 'duration', t('settings.reply')),
    ],
  };
  const steps = Object.entries(fieldsByStep).map(([id, fields]) => ({
    id,
    label: t(`settings.${id}`),
    fields: fields.map(({ key }) => key),
  }));
  const schema = Object.values(fieldsByStep).flat();
  const data = {
    action: '/settings',
    method: 'put',
    schema,
    values,
    steps,
    multiStep: true,
    meta: { cancelHref: '/' },
  };
  return contract(t, {
    key: 'settings',
    title: t('nav.settings'),
    regions: { content: [{ type: 'form_panel', key: 'settings', data }] },
  });
}
