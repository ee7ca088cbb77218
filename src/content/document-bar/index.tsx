import { Actions, Badges, defineBlock, Link, Panel, useTranslation, type BlockProps } from 'lodger';
import type { ReactNode } from 'react';
import type { en } from '../messages.ts';
import { Presence } from './presence.tsx';
import { documentBar, toDateValue, type DocumentBarData } from './schema.ts';
import { useDocumentActions } from './use-document-actions.ts';

const TONES = { draft: 'info', published: 'success', release: 'warning' };

export default defineBlock(documentBar, DocumentBar);

function DocumentBar({ block: { data } }: BlockProps<DocumentBarData>): ReactNode {
  const { t, format } = useTranslation<typeof en>();
  const { actions, notice } = useDocumentActions(data);
  const { id, views, view = views[0]?.key, presenceEndpoint } = data;
  const badges = views.map(({ kind, at }) => ({
    variant: TONES[kind],
    label:
      kind === 'release' && at
        ? t('release.due', {
            time: format.date(toDateValue(at), { dateStyle: 'medium', timeStyle: 'short' }),
          })
        : t(`state.${kind}`),
  }));
  const record = { id, view };

  return (
    <Panel>
      <div className="flex flex-wrap items-center gap-3 px-4 py-3">
        <div className="flex flex-wrap items-center gap-1">
          <Badges place="document" row={record} badges={badges} />
        </div>
        {presenceEndpoint && (
          <Presence id={id} endpoint={presenceEndpoint} intervalMs={data.presenceIntervalMs} />
        )}
        <div className="ms-auto flex flex-wrap justify-end gap-2">
          <Actions place="document" row={record} actions={actions} />
        </div>
      </div>
      {notice && <div className="border-t p-3">{notice}</div>}
      {views.length > 1 && (
        <div className="flex border-t px-4 py-2">
          <nav aria-label={t('views')} className="views">
            {views.map(({ key, kind, title, href }) => (
              <Link key={key} href={href} aria-current={key === view ? 'page' : undefined}>
                <bdi>{title ?? t(`state.${kind}`)}</bdi>
              </Link>
            ))}
          </nav>
        </div>
      )}
    </Panel>
  );
}
