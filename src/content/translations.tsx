import {
  Actions,
  Badges,
  defineBlock,
  Link,
  Panel,
  useTranslation,
  type ActionDescriptor,
  type BlockProps,
} from 'lodger';
import { dictionary, list, optional, shape, text, wordOr, type Infer } from 'lodger/schema';
import { useId, type ReactNode } from 'react';
import { languageOf, STATES, TONES } from './languages.ts';
import type { en } from './messages.ts';

const version = shape({
  language: text,
  state: wordOr('missing', STATES),
  id: optional(text),
  title: optional(text),
  href: optional(text),
});

const schema = shape({
  groupId: optional(text),
  source: optional(text),
  current: optional(text),
  versions: list(version),
  exclude: list(text),
  document: optional(dictionary),
  linkable: list(shape({ id: text, title: text })),
  searchEndpoint: optional(text),
  createEndpoint: optional(text),
  linkEndpoint: optional(text),
  unlinkEndpoint: optional(text),
  deleteEndpoint: optional(text),
  publishAllEndpoint: optional(text),
});

type Data = Infer<typeof schema>;

export default defineBlock(schema, Translations);

/** An action that POSTs `data`. None where the backend gives no address. */
function posting(
  endpoint: string | undefined,
  data: Record<string, unknown>,
  action: ActionDescriptor,
): ActionDescriptor[] {
  return endpoint
    ? [{ ...action, confirmUnsaved: true, run: ({ run }) => run({ target: { endpoint } }, data) }]
    : [];
}

function Translations({ block: { data } }: BlockProps<Data>): ReactNode {
  const { t, locale, format } = useTranslation<typeof en>();
  const present = data.versions.filter(({ state }) => state !== 'missing');
  const languages = format.list(present.map(({ language }) => languageOf(language, locale).name));
  const publishAll = posting(
    data.publishAllEndpoint,
    { groupId: data.groupId, ids: present.map(({ id }) => id) },
    {
      id: 'publish_all',
      label: t('publish_all'),
      disabled: present.length === 0,
      confirmation: { message: t('publish_all.confirm', { languages }), confirmLabel: t('publish_all') },
    },
  );

  return (
    <Panel>
      {data.versions.length === 0 && <p className="p-4 text-muted-foreground">{t('no_languages')}</p>}
      <ul aria-label={t('languages')}>
        {data.versions.map((item, index) => (
          <Version key={index} version={item} data={data} />
        ))}
      </ul>
      <div className="footer flex flex-wrap justify-end gap-2 border-t px-4 py-2">
        <Actions place="translations" actions={publishAll} />
      </div>
    </Panel>
  );
}

function Version({ version: item, data }: { version: Infer<typeof version>; data: Data }): ReactNode {
  const { t, locale } = useTranslation<typeof en>();
  const nameId = useId();
  const { language, state, id, title, href } = item;
  const { name, tag } = languageOf(language, locale);
  const { groupId, exclude, linkEndpoint, linkable, searchEndpoint } = data;
  const sourceId = data.versions.find((other) => other.language === data.source)?.id;
  const [isSource, isCurrent] = [language === data.source, language === data.current];

  const link: ActionDescriptor = {
    id: 'link',
    label: t('link'),
    confirmUnsaved: true,
    run: ({ ask }) =>
      ask({
        title: t('link.title', { language: name }),
        action: linkEndpoint,
        submitLabel: t('link'),
        values: { groupId, language },
        schema: [
          ...['groupId', 'language'].map((key) => ({ key, component: 'hidden' })),
          {
            key: 'id',
            component: searchEndpoint ? 'entity_picker' : 'select',
            props: {
              label: t('link.record'),
              required: true,
              autocompleteHref: searchEndpoint,
              options: linkable.map((record) => ({ value: record.id, label: record.title })),
            },
          },
        ],
      }),
  };
  const create = {
    groupId,
    language,
    sourceId,
    exclude,
    ...(data.document && { document: withoutFields(data.document, exclude) }),
  };
  const ofMissing = [
    ...posting(data.createEndpoint, create, { id: 'create', label: t('create'), icon: 'plus' }),
    ...(linkEndpoint && (searchEndpoint ?? linkable[0]) ? [link] : []),
  ];
  const ofTranslation = [
    ...posting(
      data.unlinkEndpoint,
      { groupId, language, id },
      {
        id: 'unlink',
        label: t('unlink'),
        icon: 'unlink',
        variant: 'icon',
        confirmation: { message: t('unlink.confirm', { language: name }), confirmLabel: t('unlink') },
      },
    ),
    ...posting(
      data.deleteEndpoint,
      { groupId, language, id },
      {
        id: 'delete',
        label: t('delete'),
        icon: 'trash',
        variant: 'icon',
        intent: 'danger',
        confirmation: { message: t('delete.confirm', { language: name }), confirmLabel: t('delete') },
      },
    ),
  ];

  return (
    <li className="version flex flex-wrap items-center gap-2 px-4 py-2">
      <div className="version-name min-w-0">
        <p className="flex flex-wrap items-center gap-2">
          <span id={nameId} className="font-medium">
            <Link
              href={isCurrent ? undefined : href}
              className={href && !isCurrent ? 'text-accent-strong underline' : undefined}
            >
              {name}
            </Link>
          </span>
          <Badges
            place="translation"
            row={item}
            badges={[{ label: t(`state.${state}`), variant: TONES[state] }]}
          />
        </p>
        <p className="truncate text-xs text-muted-foreground">
          {[isSource && t('source'), isCurrent && t('shown'), title && ' '].filter(Boolean).join(' · ')}
          <bdi lang={tag}>{title}</bdi>
        </p>
      </div>
      <div className="flex flex-wrap gap-1">
        <Actions
          place="translation"
          row={item}
          describedBy={nameId}
          actions={state === 'missing' ? ofMissing : isSource ? [] : ofTranslation}
        />
      </div>
    </li>
  );
}

/** A field is a key, or a path such as `seo.slug`, which goes through lists. */
function withoutFields(value: unknown, fields: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutFields(item, fields));
  if (typeof value !== 'object' || !value) return value;
  const below = (key: string): string[] =>
    fields.flatMap((field) => (field.startsWith(`${key}.`) ? field.slice(key.length + 1) : []));
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) =>
      fields.includes(key) ? [] : [[key, withoutFields(item, below(key))]],
    ),
  );
}
