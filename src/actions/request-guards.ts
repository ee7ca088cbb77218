import { http, router } from '@inertiajs/react';
import { useEffect, useLayoutEffect, useMemo } from 'react';
import type { Host } from '../host/host.ts';
import type { Translator } from '../i18n/core/translator.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { createStore } from '../lib/store.ts';
import { isSameOrigin } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';
import { useHost, usePageSource } from '../providers/page-source.tsx';
import { showToast } from '../providers/toast.ts';
import { trackForegroundVisits } from '../providers/visit.ts';
import { followForeignHistory } from './foreign-history.ts';

interface Current {
  host: Host;
  props: Dictionary;
  url: string;
  ui: Translator['ui'];
}

/** One set of listeners, however many components ask for it. */
const current = createStore<Current | undefined>(undefined, () => {
  const stops = [
    signRequests(),
    reportFailures(),
    trackForegroundVisits(),
    followForeignHistory(() => current.get()?.url),
  ];
  return () => stops.forEach((stop) => stop());
});

/** Covers every Inertia request on the page, an app's own included, while the caller is mounted. */
export function useRequestGuards(): void {
  const { props, url } = usePageSource();
  const host = useHost();
  const { ui } = useTranslator();
  const latest = useMemo(() => ({ host, props, url, ui }), [host, props, url, ui]);
  useLayoutEffect(() => current.set(latest), [latest]);
  useEffect(() => current.subscribe(() => {}), []);
}

function signRequests(): () => void {
  return http.onRequest((config) => {
    const page = current.get();
    if (!page || config.method.toLowerCase() === 'get' || !isSameOrigin(config.url)) return config;

    const { headers = {}, query = {} } = page.host.csrf(page.props);
    const url = new URL(config.url, location.href);
    for (const [name, token] of withTokens(query)) url.searchParams.set(name, token);
    return {
      ...config,
      url: url.href,
      headers: { ...Object.fromEntries(withTokens(headers)), ...config.headers },
    };
  });
}

function withTokens(places: Record<string, string>): [string, string][] {
  return Object.entries(places).filter(([, token]) => token !== '');
}

/** A plain message in place of Inertia's iframe with the server's error page. */
function reportFailures(): () => void {
  const report = (...text: Parameters<Translator['ui']>): false => {
    showToast({
      id: 'request-failure',
      severity: 'error',
      message: current.get()?.ui(...text) ?? '',
      duration: 8000,
    });
    return false;
  };
  const stops = [
    router.on('networkError', () => report('request.offline')),
    router.on('httpException', ({ detail: { response } }) => {
      const { status, headers } = response;
      // An error page that the backend made for Inertia is drawn like any other.
      if (headers['x-inertia'] !== undefined) return true;
      if (status < 400) return report('request.unexpected');
      return report([401, 403, 419].includes(status) ? 'request.refused' : 'request.failed', { status });
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
