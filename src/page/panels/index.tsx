import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { PanelsContext, usePanels, type OpenPanel } from '../../actions/panels.ts';
import { isDictionary } from '../../lib/values.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { onDemand, preloadWhenIdle } from '../../ui/on-demand.tsx';
import { CaughtNotice } from '../block/block-notice.tsx';

const Inspector = onDemand(() => import('./inspector.tsx'));
const Question = onDemand(() => import('./question.tsx'));
const Editor = onDemand(() => import('./editor.tsx'));

/** The settings of either panel, which stand beside the contract or in it. */
function useSettings(name: 'inspector' | 'editablePanel'): object | undefined {
  const { props } = usePageSource();
  return [props[name], isDictionary(props.contract) && props.contract[name]].find(isDictionary);
}

/** Holds which panel is open. A new `pageId` closes it. */
export function PanelsProvider({ pageId, children }: { pageId: string; children: ReactNode }): ReactNode {
  const [open, show] = useState<OpenPanel>();
  const [openedOn, setOpenedOn] = useState(pageId);
  if (openedOn !== pageId) {
    setOpenedOn(pageId);
    show(undefined);
  }
  // However a question goes away, whoever asked it must not wait for ever.
  useEffect(() => (open?.kind === 'question' ? () => open.answer() : undefined), [open]);
  const canInspect = useSettings('inspector') !== undefined;
  const canEdit = useSettings('editablePanel') !== undefined;
  useEffect(() => preloadWhenIdle(canInspect && Inspector, canEdit && Editor), [canInspect, canEdit]);
  const panels = useMemo(() => ({ canInspect, canEdit, open, show }), [canInspect, canEdit, open]);
  return <PanelsContext value={panels}>{children}</PanelsContext>;
}

export function CurrentPanel(): ReactNode {
  const { open } = usePanels();
  const inspector = useSettings('inspector');
  const editor = useSettings('editablePanel');
  if (!open) return null;
  return (
    <ErrorBoundary resetKey={open} fallback={(error) => <CaughtNotice blockKey={open.kind} error={error} />}>
      {open.kind === 'question' ? (
        <Question key={JSON.stringify(open.form)} {...open} />
      ) : open.kind === 'editor' ? (
        <Editor key={open.id} {...open} settings={editor} />
      ) : (
        <Inspector id={open.id} content={open.content} settings={inspector} />
      )}
    </ErrorBoundary>
  );
}
