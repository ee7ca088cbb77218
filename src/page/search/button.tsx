import { Search } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { search } from '../../i18n/messages/search.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { addOwnText } from '../../i18n/shell/own-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { onDemand, preloadWhenIdle } from '../../ui/on-demand.tsx';
import { openModals } from '../../ui/open-modals.ts';
import { CaughtNotice } from '../block/block-notice.tsx';
import { isApple, isKeyTaken, isSearchKey } from './shortcut.ts';

addOwnText(search);

const SearchDialog = onDemand(() => import('./dialog.tsx'));

/** Opens the search over an app's pages and records, as Ctrl+K does. */
export default function SearchButton({ href }: { href: string }): ReactNode {
  const name = useTranslator().ui('search.title');
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  useEffect(() => preloadWhenIdle(SearchDialog), []);
  useEffect(() => {
    function open(event: KeyboardEvent): void {
      if (!isSearchKey(event)) return;
      // This also tells any other app on the document that the key is taken.
      event.preventDefault();
      // A dialog that is open is to be dealt with first.
      if (openModals().size === 0) setOpen(true);
    }
    // On the window, so that the document's handlers come first.
    addEventListener('keydown', open);
    return () => removeEventListener('keydown', open);
  }, []);

  const hasKey = !isKeyTaken();
  return (
    <>
      <IconButton
        size="icon"
        name={name}
        title={hasKey ? `${name} (${isApple() ? '⌘K' : 'Ctrl+K'})` : name}
        shapes={Search}
        aria-haspopup="dialog"
        aria-keyshortcuts={hasKey ? 'Control+K Meta+K' : undefined}
        onClick={() => setOpen(true)}
      />
      {isOpen && (
        <ErrorBoundary
          resetKey={href}
          fallback={(error) => (
            <Dialog title={name} onClose={close}>
              <CaughtNotice blockKey="search" error={error} />
            </Dialog>
          )}
        >
          <SearchDialog href={href} onClose={close} />
        </ErrorBoundary>
      )}
    </>
  );
}
