import { router } from '@inertiajs/react';
import { createApp, type AppOptions, type AsyncStringResolver } from 'lodger';
import { content } from 'lodger/content';
import { i18n } from './i18n.ts';
import { registerParts } from './parts.tsx';
import { rates, refunds } from './plugins.tsx';

const log = (line: string): void => void document.querySelector('#log')?.append(`${line}\n`);
const asyncResolver: AsyncStringResolver = async (key, component) => `${key} of ${component}`;

const options: AppOptions = {
  mount: document.getElementById('app') ?? 'app',
  pages: (name) => (name === 'Reports' ? import('./reports.tsx') : undefined),
  plugins: [refunds, rates({ euro: 0.5 }), content],
  onError: (error) => log(`error: ${error instanceof Error ? error.message : String(error)}`),
  host: { name: 'standalone', timeZone: 'Asia/Tokyo', tokenProp: 'deskToken', tokenHeader: 'X-Desk-Token' },
  i18n,
  asyncResolver,
  resolveRoute: (route, params) => (route === 'reports.show' ? `/reports?year=${String(params.year)}` : undefined),
  styles: ['.stars { letter-spacing: 3px }'],
  storagePrefix: document.body.dataset.prefix,
  strictMode: true,
};

registerParts();
router.on('navigate', ({ detail }) => log(`navigate: ${detail.page.url}`));
void createApp(options).then((app) => {
  const controls: Record<string, () => unknown> = {
    'Host visit': () => router.visit('/'),
    'Stop refunds': () => app.stopPlugin('refunds'),
    'Start refunds': () => app.addPlugins(refunds),
  };
  for (const [textContent, onclick] of Object.entries(controls))
    document.body.prepend(Object.assign(document.createElement('button'), { textContent, onclick }));
});
