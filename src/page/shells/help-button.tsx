import { CircleHelp } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { help as helpProp, type Help } from '../../contract/panels.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { useSharedProp } from '../../providers/page-source.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { IconButton } from '../../ui/icon-button.tsx';
import { onDemand, preloadWhenIdle } from '../../ui/on-demand.tsx';
import { CaughtNotice } from '../block/block-notice.tsx';

const HelpContent = onDemand(() => import('./help-content.tsx'));

/** Opens the `help` prop, or the contract's own copy of it, in a side panel. */
export function HelpButton({ fallback }: { fallback: Help | undefined }): ReactNode {
  const { ui, label } = useTranslator();
  const help = [useSharedProp('help', helpProp), fallback].find(hasContent);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => preloadWhenIdle(help && HelpContent), [help]);
  if (!help) return null;

  const name = ui('help.title');
  return (
    <>
      <IconButton size="icon" name={name} shapes={CircleHelp} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog side="end" title={label(help.title) || name} onClose={() => setOpen(false)}>
          <ErrorBoundary resetKey={help} fallback={(error) => <CaughtNotice blockKey="help" error={error} />}>
            <HelpContent help={help} />
          </ErrorBoundary>
        </Dialog>
      )}
    </>
  );
}

/** PHP sends `[]` for no help. */
function hasContent(help: Help | undefined): boolean {
  return Object.values(help ?? {}).some((part) => !Array.isArray(part) || part.length > 0);
}
