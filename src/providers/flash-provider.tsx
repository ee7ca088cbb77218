import { router } from '@inertiajs/react';
import { useEffect, useEffectEvent, type CSSProperties, type ReactNode } from 'react';
import { Toaster } from 'sonner';
import { readFlash } from '../contract/shared-props.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { useDirection, useTheme } from '../theme/hooks.ts';
import { usePageSource } from './page-source.tsx';
import { Surface } from './surface.tsx';
import { showToast } from './toast.ts';

/** Outside React, so that neither StrictMode nor a remount delivers a message again. */
const delivered = new WeakSet<object>();

const BELOW_HOST_BAR = { top: 'calc(var(--host-header-height, 0px) + 12px)' };

const TOASTER_STYLE = {
  fontFamily: 'inherit',
  '--normal-bg': 'var(--popover)',
  '--normal-bg-hover': 'var(--muted)',
  '--normal-text': 'var(--foreground)',
  '--normal-border': 'var(--border)',
} as CSSProperties;

const TOAST_CLASSES = {
  // A message may be in another script than the page, and its full stop must stay at its end.
  title: '[unicode-bidi:plaintext]',
  description: '[unicode-bidi:plaintext]',
  icon: 'text-(--tone)',
  success: '[--tone:var(--success)]',
  error: '[--tone:var(--destructive)]',
  warning: '[--tone:var(--warning)]',
  info: '[--tone:var(--info)]',
};

/** Shows each flash message from the backend as a toast, once. */
export function FlashProvider({ children }: { children: ReactNode }): ReactNode {
  const { props, arrival, flash: pageFlash } = usePageSource('<FlashProvider>');
  const { ui, labelAsync } = useTranslator();
  const theme = useTheme();
  const direction = useDirection();

  const deliver = useEffectEvent((delivery: object, flash: unknown) => {
    if (delivered.has(delivery)) return;
    delivered.add(delivery);
    for (const { message, ...options } of readFlash(flash)) {
      void labelAsync(message).then((text) => showToast({ ...options, message: text }));
    }
  });

  useEffect(() => {
    if (arrival?.hasNewFlash) deliver(arrival, props.flash);
    // Inertia announces the first page's own flash before anything can listen.
    if (arrival && pageFlash) deliver(pageFlash, pageFlash);
  }, [arrival, props.flash, pageFlash]);

  useEffect(() => router.on('flash', ({ detail: { flash } }) => deliver(flash, flash)), []);

  return (
    <>
      {children}
      <Surface>
        <Toaster
          position="top-center"
          expand
          visibleToasts={5}
          theme={theme}
          dir={direction}
          offset={BELOW_HOST_BAR}
          mobileOffset={BELOW_HOST_BAR}
          style={TOASTER_STYLE}
          containerAriaLabel={ui('shell.notifications')}
          toastOptions={{ classNames: TOAST_CLASSES, closeButtonAriaLabel: ui('common.close') }}
        />
      </Surface>
    </>
  );
}
