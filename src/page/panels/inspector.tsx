import { useEffect, useId, useMemo, useRef, type ReactNode } from 'react';
import * as v from 'valibot';
import { ActionButtons } from '../../actions/action-button.tsx';
import { usePanels } from '../../actions/panels.ts';
import { blockList, type Block } from '../../contract/block.ts';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import { fillUrl, holeIn } from '../../lib/url.ts';
import { toText } from '../../lib/values.ts';
import { useClient } from '../../providers/client-context.ts';
import { useHost, usePageSource } from '../../providers/page-source.tsx';
import { CloseButton } from '../../ui/dialog.tsx';
import { InPanelContext } from '../../ui/in-panel.ts';
import { Pill } from '../../ui/pill.tsx';
import { renderBlock } from '../block/block-view.tsx';
import { NotYet, useFetched } from './fetched.tsx';
import { inspection, inspectorSettings, type Inspection } from './reader.ts';

const TABS = ['overview', 'activity', 'config'] as const;

interface InspectorProps {
  id?: string;
  content?: unknown;
  settings?: object;
}

/** No modal, so that another row can be chosen while it is open. */
export default function Inspector({ id, content, settings = {} }: InspectorProps): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const { show } = usePanels();
  const titleId = useId();
  const ref = useRef<HTMLElement>(null);
  const { endpoint, width, poll } = read(inspectorSettings, settings).value ?? v.parse(inspectorSettings, {});

  const url = endpoint && id !== undefined ? fillUrl(endpoint, { id }) : undefined;
  const hole = id === undefined ? undefined : holeIn(endpoint ?? '', { id });
  // A change to the page may be a change to this row.
  const fetched = useFetched(url, usePageSource().props.contract, poll);
  const sent = content ?? fetched.value;
  const shown = useMemo(() => (sent === undefined ? undefined : read(inspection, sent).value), [sent]);
  const blocks = useMemo(() => shown && blocksOf(shown, translator), [shown, translator]);

  const { isEmbedded } = useClient().router;
  useEffect(() => {
    const panel = ref.current;
    if (!isEmbedded || !panel) return undefined;
    // The top layer frees it from a host's widget. It closes when the user turns to the host, or it would cover that.
    panel.showPopover();
    const { host } = panel.getRootNode() as ShadowRoot;
    const closeOutside = (event: Event): void => (event.composedPath().includes(host) ? undefined : show());
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin'])
      document.addEventListener(type, closeOutside, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, [isEmbedded, show]);

  useEffect(() => {
    const panel = ref.current;
    const root = panel?.getRootNode() as Document | ShadowRoot | undefined;
    const opener = root?.activeElement;
    panel?.focus({ preventScroll: true });
    const closeOnEscape = ({ key, defaultPrevented }: KeyboardEvent): void => {
      if (key === 'Escape' && !defaultPrevented && !root?.querySelector('dialog[open]')) show();
    };
    addEventListener('keydown', closeOnEscape);
    return () => {
      removeEventListener('keydown', closeOnEscape);
      const hasLostFocus =
        !root?.activeElement || root.activeElement === document.body || panel?.contains(root.activeElement);
      if (hasLostFocus && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
    };
  }, [id, show]);

  return (
    <aside
      ref={ref}
      data-inspector=""
      popover={isEmbedded ? 'manual' : undefined}
      tabIndex={-1}
      aria-labelledby={titleId}
      className="@container fixed start-auto end-0 top-(--host-header-height) bottom-0 flex h-auto max-w-full animate-appear flex-col border-s bg-popover text-foreground shadow-xl outline-none"
      style={{ width, zIndex: useHost().overlayLayer }}
    >
      <div className="flex items-start gap-2 border-b py-2.5 ps-4 pe-2.5">
        <div className="min-w-0 flex-1 pt-1.5">
          <div className="flex flex-wrap items-center gap-x-2">
            <h2 id={titleId} className="min-w-0 font-semibold">
              <bdi>{label(shown?.title) || ui('detail.untitled')}</bdi>
            </h2>
            {shown?.badge && <Pill tone={shown.badgeVariant}>{label(shown.badge)}</Pill>}
          </div>
          <p className="text-ui text-muted-foreground">
            <bdi>{label(shown?.subtitle)}</bdi>
          </p>
        </div>
        <CloseButton onClick={() => show()} />
      </div>
      <div className="space-y-4 overflow-y-auto overscroll-contain p-4">
        <div className="flex flex-wrap gap-2 empty:hidden">
          <ActionButtons actions={shown?.headerActions ?? []} size="sm" />
        </div>
        {blocks ? (
          <InPanelContext value>{blocks.map((block) => renderBlock(block))}</InPanelContext>
        ) : (
          <NotYet fetched={fetched} isExpected={url !== undefined} hole={hole} />
        )}
      </div>
    </aside>
  );
}

/** A section's id names its tab. With one tab there are none. */
function blocksOf({ sections, activityCount }: Inspection, { ui, format }: Translator): Block[] {
  const tabOf = ({ id }: { id?: unknown }): string => TABS.find((name) => name === toText(id)) ?? 'overview';
  const tabs = TABS.flatMap((id) => {
    const own = sections.filter((section) => tabOf(section) === id);
    const count = id === 'activity' && activityCount ? ` (${format.number(activityCount)})` : '';
    const blocks = [{ type: 'detail_panel', key: `inspector-${id}`, data: { sections: own } }];
    return own.length > 0 ? { id, label: ui(`panel.${id}`) + count, blocks } : [];
  });
  return v.parse(
    blockList,
    tabs.length > 1 ? [{ type: 'tabs', key: 'inspector', data: { tabs } }] : tabs[0]?.blocks,
  );
}
