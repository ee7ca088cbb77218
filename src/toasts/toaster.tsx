import { useLayoutEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { Toaster as Sonner, toast } from 'sonner';
import { useTranslator } from '../i18n/react/context.ts';
import { useDirection, useTheme } from '../theme/hooks.ts';
import { createToastLayer, GAP, keepOnTop, stackToasts, TOASTS_BELOW } from './toast-layer.ts';
import type { Toast } from './toast.ts';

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

/** sonner adds its stylesheet to the head as it is imported, which for the first time is just before this line. */
const lastInHead = document.head.lastElementChild;

/** Takes sonner's stylesheet out of the head, unless it was there `before` this module loaded, and so is another's. */
export function restoreHead(before: readonly Element[]): void {
  if (lastInHead?.textContent.includes('[data-sonner-toaster]') && !before.includes(lastInHead))
    lastInHead.remove();
}

/** Shows the toasts that were added with the same `id`. Without one, it also shows those of sonner's own `toast()`. */
export function Toaster({ id }: { id?: string }): ReactNode {
  const { ui } = useTranslator();
  const home = useRef<HTMLDivElement>(null);
  const [layer] = useState(createToastLayer);
  const [isInDialog, setInDialog] = useState(false);
  const [hasToasts, setHasToasts] = useState(false);
  useLayoutEffect(() => (home.current ? keepOnTop(layer, home.current, setInDialog) : undefined), [layer]);
  useLayoutEffect(() => stackToasts(layer, setHasToasts), [layer]);

  const toaster = (
    <Sonner
      id={id}
      // Clear of the host's bar, the page's title and actions, a table's pager and bulk bar, and a panel's buttons.
      position="bottom-center"
      offset={above(64)}
      mobileOffset={above(64)}
      gap={GAP}
      expand
      visibleToasts={5}
      theme={useTheme()}
      dir={useDirection()}
      style={STYLE}
      containerAriaLabel={ui('shell.notifications')}
      // Without a name it is no landmark, of which each app on the page would have one.
      customAriaLabel={hasToasts ? undefined : ''}
      // A dialog has a Close of its own.
      toastOptions={{
        classNames: CLASSES,
        closeButtonAriaLabel: ui(isInDialog ? 'shell.close_notification' : 'common.close'),
      }}
    />
  );
  return <div ref={home}>{createPortal(toaster, layer)}</div>;
}

export function addToast(
  { severity, message, duration = DEFAULT_DURATION, dismissible = true, action, ...options }: Toast,
  toasterId?: string,
): void {
  // The button can still be pressed while its toast slides away.
  let isPressed = false;
  function onClick(): void {
    if (!isPressed) action?.onClick();
    isPressed = true;
  }
  toast[severity](message, {
    ...options,
    action: action && { ...action, onClick },
    toasterId,
    duration: duration > 0 ? duration : Infinity,
    dismissible,
    closeButton: dismissible,
  });
}

export function removeToast(id: string): void {
  toast.dismiss(id);
}

/** sonner would show an ended app's toasts in the next toaster. */
export function clearToasts(toasterId?: string): void {
  for (const shown of toast.getToasts())
    if ((shown as { toasterId?: string }).toasterId === toasterId) toast.dismiss(shown.id);
}

function above(pixels: number): { bottom: string } {
  return { bottom: `calc(${pixels}px + var(${TOASTS_BELOW}, 0px))` };
}
