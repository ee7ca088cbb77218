import { X } from 'lucide';
import { useId, useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { cx } from '../lib/cx.ts';
import { IconButton } from './icon-button.tsx';
import { InPanelContext } from './in-panel.ts';
import { announceModals, openModal } from './open-modals.ts';

const BELOW_BAR = 'mt-(--host-header-height) mb-0 h-[calc(100dvh-var(--host-header-height,0px))] max-h-none';

const PLACEMENTS = {
  center: 'm-auto w-md rounded-xl border',
  start: `${BELOW_BAR} ms-(--host-sidebar-width) me-auto w-72 border-e`,
  end: `${BELOW_BAR} ms-auto me-0 w-md border-s`,
};

interface ModalProps extends Omit<ComponentProps<'dialog'>, 'onClose'> {
  placement: keyof typeof PLACEMENTS;
  /** Asked for by Escape and by a click outside. The dialog is open for as long as it is mounted. */
  onClose: () => void;
}

/** The browser's own modal, whose focus trap and top layer also work from inside a shadow root. */
function Modal({ placement, onClose, ...props }: ModalProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => (ref.current ? openModal(ref.current) : undefined), []);

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the backdrop; Escape is its key
    <dialog
      ref={ref}
      className={cx(
        'max-w-[calc(100vw-2rem)] animate-appear overscroll-contain bg-popover text-foreground shadow-xl outline-none backdrop:animate-appear backdrop:bg-black/45',
        PLACEMENTS[placement],
      )}
      // The owner decides, since it may first ask about unsaved edits. React lets these two events bubble.
      onCancel={(event) => {
        if (event.target !== event.currentTarget || !event.cancelable) return;
        event.preventDefault();
        onClose();
      }}
      // StrictMode closes and reopens at once, and that close is reported afterwards.
      onClose={({ target, currentTarget }) => {
        if (target !== currentTarget || currentTarget.open || !currentTarget.isConnected) return;
        // The browser lets a second Escape through whatever the owner says.
        currentTarget.showModal();
        announceModals();
        onClose();
      }}
      onMouseDown={({ target, currentTarget }) => target === currentTarget && onClose()}
      {...props}
    />
  );
}

interface AlertDialogProps {
  title: string;
  message: string;
  onClose: () => void;
  /** The buttons, the safest first: it gets the focus. */
  children: ReactNode;
}

export function AlertDialog({ title, message, onClose, children }: AlertDialogProps): ReactNode {
  const id = useId();
  return (
    <Modal
      placement="center"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={id}
      onClose={onClose}
    >
      <div className="p-5">
        <h2 id={`${id}-title`} className="text-base font-semibold [unicode-bidi:plaintext]">
          {title}
        </h2>
        <p
          id={id}
          aria-live="polite"
          className="mt-1.5 whitespace-pre-line text-muted-foreground [unicode-bidi:plaintext]"
        >
          {message}
        </p>
        <div className="mt-5 flex flex-wrap justify-end gap-2">{children}</div>
      </div>
    </Modal>
  );
}

interface DialogProps {
  title: string;
  /** Makes it a full-height sheet at that side. @default in the middle */
  side?: 'start' | 'end';
  /** In px. */
  width?: number;
  /** Asked for by its button, by Escape and by a click outside. It is open for as long as it is drawn. */
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog with a title and a close button. */
export function Dialog({ side, width, title, onClose, children }: DialogProps): ReactNode {
  const titleId = useId();
  return (
    <Modal placement={side ?? 'center'} style={{ width }} aria-labelledby={titleId} onClose={onClose}>
      <div className="flex h-full flex-col">
        <div className="flex items-center justify-between gap-3 border-b py-2.5 ps-4 pe-2.5">
          <h2 id={titleId} className="min-w-0 font-semibold">
            {title}
          </h2>
          <CloseButton onClick={onClose} />
        </div>
        <InPanelContext value>{children}</InPanelContext>
      </div>
    </Modal>
  );
}

export function CloseButton({ onClick }: { onClick: () => void }): ReactNode {
  const name = useTranslator().ui('common.close');
  return <IconButton size="icon" name={name} shapes={X} onClick={onClick} />;
}
