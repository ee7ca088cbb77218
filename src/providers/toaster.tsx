import type { CSSProperties, ReactNode } from 'react';
import { Toaster as Sonner, toast } from 'sonner';
import { useTranslator } from '../i18n/react/context.ts';
import { adopting } from '../lib/style-sheet.ts';
import { useDirection, useTheme } from '../theme/hooks.ts';
import type { Toast } from './toast.ts';
import sonnerCss from '../styles/toaster.css?inline';

const DEFAULT_DURATION = 5000;

const STYLE = {
  fontFamily: 'inherit',
  '--normal-bg': 'var(--popover)',
  '--normal-bg-hover': 'var(--muted)',
  '--normal-text': 'var(--foreground)',
  '--normal-border': 'var(--border)',
} as CSSProperties;

const CLASSES = {
  // A message may be in another script than the page, and its full stop must stay at its end.
  title: '[unicode-bidi:plaintext]',
  description: '[unicode-bidi:plaintext]',
  icon: 'text-(--tone)',
  success: '[--tone:var(--success)]',
  error: '[--tone:var(--destructive)]',
  warning: '[--tone:var(--warning)]',
  info: '[--tone:var(--info)]',
};

export function Toaster(): ReactNode {
  const { ui } = useTranslator();
  return (
    <div ref={adoptStyles}>
      <Sonner
        // Clear of the host's bar, the page's title and actions, and a table's pager and bulk bar.
        position="bottom-center"
        offset={{ bottom: 64 }}
        expand
        visibleToasts={5}
        theme={useTheme()}
        dir={useDirection()}
        style={STYLE}
        containerAriaLabel={ui('shell.notifications')}
        toastOptions={{ classNames: CLASSES, closeButtonAriaLabel: ui('common.close') }}
      />
    </div>
  );
}

export function addToast({
  severity,
  message,
  duration = DEFAULT_DURATION,
  dismissible = true,
  ...options
}: Toast): void {
  toast[severity](message, {
    ...options,
    duration: duration > 0 ? duration : Infinity,
    dismissible,
    closeButton: dismissible,
  });
}

export function removeToast(id: string): void {
  toast.dismiss(id);
}

function adoptStyles(element: HTMLElement | null): (() => void) | undefined {
  const root = element?.getRootNode();
  // In the document, sonner has put them there itself.
  return element && root instanceof ShadowRoot ? adopting(sonnerCss)(element) : undefined;
}
