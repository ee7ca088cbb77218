import {
  createContext,
  useContext,
  useEffect,
  useMemo,
  useRef,
  type ComponentType,
  type Key,
  type ReactNode,
} from 'react';
import { useResolvers } from '../actions/resolved.tsx';
import { ActionRunner } from '../actions/runner.tsx';
import { userIdOf } from '../contract/auth.ts';
import { readPageOnce, type Page } from '../contract/page.ts';
import { describeFaults, type ContractFault } from '../contract/read.ts';
import { flag } from '../contract/schema.ts';
import { RequestGuards } from '../guards/request-guards.tsx';
import { createTitleWriter } from '../host/title.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { cx } from '../lib/cx.ts';
import { messageOf } from '../lib/values.ts';
import { scrollToHash } from '../links/scroll-to-hash.ts';
import { useClient } from '../providers/client-context.ts';
import { usePageSource, usePageUrl, useSharedProp } from '../providers/page-source.tsx';
import { Surface } from '../providers/surface.tsx';
import { layouts, shells, useEntry, type ShellProps } from '../registry/registries.ts';
import { ownership } from '../registry/registry.ts';
import { ErrorBoundary } from '../ui/error-boundary.tsx';
import { Notice } from '../ui/notice.tsx';
import { renderBlock } from './block/block-view.tsx';
import { DebugSlot } from './debug-slot.tsx';
import { useArrivalFocus, useKeptFocus } from './focus.ts';
import { useNotifications } from './notifications.ts';
import { PageContext } from './page-context.ts';
import { PageFault } from './page-fault.tsx';
import { CurrentPanel, PanelsProvider } from './panels/index.tsx';
import { Overlay } from './shells/overlay.tsx';

export interface ContractPageProps {
  /** A `PageContract`, as it came from the backend. What is wrong in it is shown, and the rest is drawn. */
  contract: unknown;
}

/** Changes with each visit that should start the blocks afresh, while the shell round them stays. */
export const VisitKeyContext = createContext<Key | null>(null);

/** What an embedded app draws in place of any shell. */
export const FrameContext = createContext<ComponentType<ShellProps> | undefined>(undefined);

/** Draws a page contract: its shell, its layout and its blocks. */
export function ContractPage({ contract }: ContractPageProps): ReactNode {
  const { props } = usePageSource('<ContractPage>');
  const { isEmbedded } = useClient().router;
  const { page, faults } = useMemo(() => readPageOnce(contract), [contract]);
  // Nothing that one user has entered or opened stays for the next.
  const pageId = `${useContext(VisitKeyContext)}:${page.page.key}:${userIdOf(props)}`;
  const frame = useContext(FrameContext);
  return (
    <Surface>
      <div
        className={cx(
          '@container/page',
          frame ? 'dark:rounded-xl dark:bg-background dark:p-3' : 'bg-background',
          isEmbedded && '[--page-height:auto]',
        )}
      >
        <RequestGuards>
          <PanelsProvider pageId={pageId}>
            <ActionRunner pageKey={page.page.key}>
              <ErrorBoundary resetKey={page} fallback={(error) => <PageFault cause={messageOf(error)} />}>
                <PageContext value={page}>
                  <PageView contract={contract} page={page} pageId={pageId} faults={faults} />
                </PageContext>
              </ErrorBoundary>
            </ActionRunner>
          </PanelsProvider>
        </RequestGuards>
      </div>
    </Surface>
  );
}

function PageView({
  contract,
  page,
  pageId,
  faults,
}: {
  contract: unknown;
  page: Page;
  pageId: string;
  faults: ContractFault[];
}): ReactNode {
  const { ui, label } = useTranslator();
  const visitKey = useContext(VisitKeyContext);
  const frame = useContext(FrameContext);
  const isOverlay = useSharedProp('overlay', flag);
  const shell = useEntry(shells, page.shell, 'immersive');
  const layout = useEntry(layouts, page.layout.template, 'stack');
  useNotifications(page.notifications);
  const { actions } = useResolvers('page');
  const resolved = useMemo(
    () => ({ ...page, page: { ...page.page, actions: [...actions(page.page.actions)] } }),
    [page, actions],
  );

  const title = label(page.page.title);
  const isLive = usePageSource().component !== undefined;
  const client = useClient();
  const { isEmbedded } = client.router;
  const showTitle = isLive && !isEmbedded ? client.stateOf(createTitleWriter) : undefined;
  useEffect(() => showTitle?.(title), [showTitle, title]);

  const ref = useRef<HTMLDivElement>(null);
  useArrivalFocus(ref, isLive ? pageId : undefined);
  useKeptFocus(ref);
  const { hash } = usePageUrl();
  useEffect(() => {
    // A frame later, after Inertia has scrolled to the top.
    const frame = requestAnimationFrame(() =>
      setTimeout(() => ref.current && scrollToHash(ref.current, hash)),
    );
    return () => cancelAnimationFrame(frame);
  }, [hash, visitKey]);

  if (!shell || !layout) {
    const missing = shell ? `layout "${page.layout.template}"` : `shell "${page.shell}"`;
    return (
      <PageFault
        cause={`The ${missing} is not registered. Call registerDefaults() before the first page is drawn.`}
      />
    );
  }

  const isRefused = faults.some(({ path }) => path === '');
  const replacement = frame ?? (isOverlay && !isEmbedded ? Overlay : undefined);
  const drawn: typeof shell = replacement ? { value: replacement, owner: 'lodger' } : shell;
  return (
    <div ref={ref} className="[--gutter:--spacing(4)] @2xl/page:[--gutter:--spacing(6)]">
      <div {...ownership(drawn)}>
        <drawn.value contract={resolved}>
          <div key={pageId} data-owner="lodger">
            <DebugSlot contract={contract} />
            {faults.length > 0 && (
              <div className="mb-5">
                <Notice
                  role="alert"
                  tone={isRefused ? 'danger' : 'warning'}
                  title={ui(isRefused ? 'fault.page' : 'fault.page_part')}
                >
                  <bdi>{describeFaults(faults)}</bdi>
                </Notice>
              </div>
            )}
            <div
              {...ownership(layout)}
              data-layout={page.layout.template}
              data-bleed={page.layout.meta.fullBleed ? '' : undefined}
            >
              <layout.value layout={page.layout} renderBlock={renderBlock} />
            </div>
          </div>
        </drawn.value>
      </div>
      <CurrentPanel />
    </div>
  );
}
