import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { useClient } from '../../providers/client-context.ts';
import { useHost } from '../../providers/page-source.tsx';
import type { ShellProps } from '../../registry/registries.ts';
import { goBack } from '../../transport/unsaved.ts';
import { ClosableFrame } from './immersive.tsx';

/** Covers all but the host's bar and menu. It is no native modal, which would hide the toasts and freeze the bar. */
export function Overlay({ contract, children }: ShellProps): ReactNode {
  const client = useClient();
  const { label } = useTranslator();
  const { overlayLayer } = useHost();
  const ref = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const overlay = ref.current;
    overlay?.focus({ preventScroll: true });
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, isComposing } = event;
      const root = overlay?.getRootNode() as Document | ShadowRoot | undefined;
      const closesSomethingElse = root?.querySelector(
        'dialog[open], [data-inspector], details[data-dropdown][open], :popover-open:not([data-toasts]), [role=combobox][aria-expanded=true]',
      );
      // Later, since an editor may yet claim the key.
      if (key === 'Escape' && !isComposing && !closesSomethingElse)
        setTimeout(() => event.defaultPrevented || goBack(client));
    };
    // Capturing, to see what is open before the key closes it.
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  }, [client]);

  return (
    <div
      ref={ref}
      role="dialog"
      aria-label={label(contract.page.title)}
      tabIndex={-1}
      className="@container fixed start-(--host-sidebar-width) end-0 top-(--host-header-height) bottom-0 animate-appear overflow-y-auto overscroll-contain bg-background outline-none print:static print:overflow-visible"
      style={{ zIndex: overlayLayer }}
    >
      <ClosableFrame contract={contract} onClose={() => goBack(client)}>
        {children}
      </ClosableFrame>
    </div>
  );
}
