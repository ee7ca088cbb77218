import type { BlockDescriptor, PageContract } from 'lodger';
import { certificatesDue, isJobRunning, type Campus } from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, request } from './parts.ts';

const JOB_TONES = { idle: 'neutral', running: 'info', done: 'success' };

export function createToolsPageContract(t: Translate, campus: Campus = createCampus()): PageContract {
  const tool = (id: string, icon: string, label: string): object => ({
    ...request(id, label, `/tools/${id}`),
    icon,
    title: t(`tools.${id}`),
    description: t(`tools.${id}_text`),
  });
  const reset = t('tools.reset_label');
  const items = [
    tool('idle', 'clock', t('tools.run')),
    tool('site', 'globe', t('tools.open')),
    {
      ...tool('reset', 'refresh', reset),
      intent: 'danger',
      confirmation: {
        title: t('tools.reset'),
        message: t('tools.reset_text'),
        variant: 'danger',
        confirmLabel: reset,
      },
    },
  ];
  return contract(t, {
    key: 'tools',
    title: t('nav.tools'),
    subtitle: t('tools.subtitle'),
    regions: {
      content: [
        certificateJob(t, campus),
        { type: 'action_grid', key: 'upkeep', title: t('tools.upkeep'), data: { items } },
      ],
    },
  });
}

/** It polls only while the job runs, and the end of polling is what closes the dialog. */
function certificateJob(t: Translate, campus: Campus): BlockDescriptor {
  const due = certificatesDue(campus).length;
  const isRunning = isJobRunning(campus);
  const state = isRunning ? 'running' : campus.job ? 'done' : 'idle';
  const issued = campus.enrolments.filter(({ isCertified }) => isCertified).length;
  const start = t('job.start');

  return {
    type: 'status_strip',
    key: 'job',
    title: t('job.title'),
    subtitle: t('job.subtitle'),
    poll: isRunning ? { endpoint: '/tools', intervalMs: 400, pauseWhenHidden: true } : undefined,
    actions: [
      {
        ...request('issue', start, '/tools/certificates'),
        intent: 'primary',
        icon: 'play',
        loading: isRunning,
        disabled: due === 0,
        confirmation: {
          title: start,
          message: t('job.confirm', { count: due }),
          waitForPolling: true,
          waitingMessage: t('job.waiting'),
        },
      },
    ],
    data: {
      items: [
        {
          key: 'state',
          label: t('common.status'),
          value: t(`job.state.${state}`),
          appearance: JOB_TONES[state],
        },
        { key: 'issued', label: t('job.issued'), value: String(issued), appearance: 'success' },
        { key: 'due', label: t('job.due'), value: String(due), appearance: due > 0 ? 'warning' : 'success' },
      ],
    },
  };
}
