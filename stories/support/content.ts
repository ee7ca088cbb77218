import type { BlockDescriptor } from 'lodger';
import { field } from '../../mock/pages/parts.ts';

const versions = [
  { language: 'en', state: 'published', id: 1, title: 'Opening hours', href: '/notices/1' },
  { language: 'pt-BR', state: 'outdated', id: 2, title: 'Horários', href: '/notices/2' },
  { language: 'ar', state: 'draft', id: 3, title: 'ساعات العمل', href: '/notices/3' },
  { language: 'de', state: 'missing' },
];

const endpoints = (...names: string[]): object =>
  Object.fromEntries(names.map((name) => [`${name}Endpoint`, `/${name}`]));

export const translations = {
  type: 'translations',
  key: 'languages',
  data: {
    groupId: 7,
    source: 'en',
    current: 'en',
    versions,
    document: { title: 'Opening hours', slug: 'hours', parts: [{ text: 'Nine to five', note: 'Ask first' }] },
    exclude: ['slug', 'parts.note'],
    linkable: [{ id: 9, title: 'Öffnungszeiten' }],
    ...endpoints('create', 'link', 'unlink', 'delete', 'publishAll'),
  },
} satisfies BlockDescriptor;

export const documentBar = {
  type: 'document_bar',
  key: 'document',
  data: {
    id: 1,
    revision: 'r1',
    view: 'draft',
    views: [
      { key: 'draft', href: '?view=draft' },
      { key: 'published', href: '?view=published' },
      { key: 'summer', title: 'Summer', at: '2031-06-01T09:00', href: '?view=summer' },
    ],
    history: [{ id: 4, at: 1_900_000_000, author: 'Front desk' }],
    releases: [{ id: 5, title: 'Autumn', at: '2031-09-01T09:00' }],
    ...endpoints('publish', 'unpublish', 'discard', 'duplicate', 'restore', 'release'),
  },
} satisfies BlockDescriptor;

export const localizedForm = {
  type: 'form_panel',
  key: 'sign',
  data: {
    action: '/sign',
    schema: [
      field('sign', 'localized', 'The sign on the door', {
        languages: ['en', 'pt_BR', 'ar'],
        required: true,
      }),
    ],
    values: { sign: { en: 'Closed today', ar: 'مغلق اليوم', fr: 'Fermé' } },
  },
} satisfies BlockDescriptor;

export const languageTable = {
  type: 'dense_table',
  key: 'notices',
  data: {
    columns: [
      { key: 'title', label: 'Notice' },
      { key: 'versions', label: 'Languages', variant: 'language' },
    ],
    rows: [{ id: 1, title: 'Opening hours', versions }],
  },
} satisfies BlockDescriptor;
