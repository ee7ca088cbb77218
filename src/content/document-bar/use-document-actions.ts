import { useSave, useTranslation, type ActionDescriptor } from 'lodger';
import { useState, type ReactNode } from 'react';
import type { en } from '../messages.ts';
import { toDateValue, type DocumentBarData } from './schema.ts';

type Values = Record<string, unknown>;
type Tools = Parameters<NonNullable<ActionDescriptor['run']>>[0];

/** One for each endpoint that the backend offers. All go with the revision, so none overwrites someone else's work. */
export function useDocumentActions(data: DocumentBarData): {
  actions: ActionDescriptor[];
  notice: ReactNode;
} {
  const { t, format } = useTranslation<typeof en>();
  const { save, notice } = useSave(data.revision, {
    message: t('conflict'),
    mine: t('conflict.go_on'),
    theirs: t('conflict.cancel'),
  });
  // Kept, so that a release that the server refuses need not be typed again.
  const [lastRelease, setLastRelease] = useState<Values>({ when: 'now' });
  const withTime = (text: string | undefined, at: string | undefined): string =>
    [at && format.date(toDateValue(at), { dateStyle: 'medium', timeStyle: 'short' }), text]
      .filter(Boolean)
      .join(' · ');

  function offer(
    id: 'publish' | 'unpublish' | 'discard' | 'duplicate' | 'restore' | 'release',
    look: ActionDescriptor,
    ask?: (tools: Tools) => Promise<Values | undefined>,
  ): ActionDescriptor[] {
    const endpoint = data[`${id}Endpoint`];
    async function run(tools: Tools): Promise<unknown> {
      const values = ask ? await ask(tools) : {};
      return values
        ? save({ target: { endpoint } }, () => ({ id: data.id, view: data.view, ...values }))
        : 'cancelled';
    }
    return endpoint ? [{ id, label: t(id), confirmUnsaved: true, ...look, run }] : [];
  }

  const askVersion = ({ ask }: Tools): Promise<Values | undefined> => {
    const options = data.history.map(({ id, at, author }) => ({
      value: id,
      label: withTime(author, at) || id,
    }));
    return ask({
      title: t('restore'),
      submitLabel: t('restore'),
      schema: [
        {
          key: 'versionId',
          component: 'radio',
          props: { label: t('restore.version'), required: true, options },
        },
      ],
    });
  };

  async function askRelease({ ask }: Tools): Promise<Values | undefined> {
    const existing = data.releases.map(({ id, title, at }) => ({
      value: `id:${id}`,
      label: withTime(title, at),
    }));
    const options = [
      ...existing,
      ...(['now', 'later'] as const).map((value) => ({ value, label: t(`release.${value}`) })),
    ];
    const when = (...value: string[]): Values => ({ field: 'when', operator: 'in', value });
    const values = await ask({
      title: t('release'),
      submitLabel: t('release.add'),
      values: lastRelease,
      schema: [
        { key: 'when', component: 'radio', props: { label: t('release.when'), required: true, options } },
        {
          key: 'title',
          component: 'text',
          props: { label: t('release.title'), visible_when: when('now', 'later') },
        },
        {
          key: 'publishAt',
          component: 'datetime',
          props: { label: t('release.at'), required: true, visible_when: when('later') },
        },
      ],
    });
    if (!values) return undefined;
    setLastRelease(values);
    const releaseId = /^id:(.*)/s.exec(String(values.when))?.[1];
    return releaseId === undefined
      ? { title: values.title, publishAt: values.publishAt ?? null }
      : { releaseId };
  }

  const confirmed = (id: 'unpublish' | 'discard'): ActionDescriptor => ({
    confirmation: { message: t(`${id}.confirm`), confirmLabel: t(id), variant: 'danger' },
  });
  const actions = [
    ...offer('duplicate', { icon: 'copy', variant: 'icon' }),
    ...(data.history.length > 0 ? offer('restore', { icon: 'history', variant: 'icon' }, askVersion) : []),
    ...offer('discard', confirmed('discard')),
    ...offer('unpublish', confirmed('unpublish')),
    ...offer('release', {}, askRelease),
    ...offer('publish', { intent: 'primary' }),
  ];
  return { actions, notice };
}
