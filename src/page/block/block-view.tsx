import { createContext, Suspense, useContext, useEffect, useMemo, type ReactNode } from 'react';
import { ActionButtons } from '../../actions/action-button.tsx';
import { BlockScopeContext } from '../../actions/block-scope.ts';
import { Pills } from '../../actions/resolved.tsx';
import { useRunner } from '../../actions/runner.tsx';
import { hintsOf, type Block, type BlockHints, type Poll } from '../../contract/block.ts';
import { excessInLazy } from '../../contract/page.ts';
import { describeFaults } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { own } from '../../lib/values.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import { blocks, useEntry, type LayoutProps } from '../../registry/registries.ts';
import { ownership, type Entry } from '../../registry/registry.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';
import { PageContext } from '../page-context.ts';
import { AwaitedData } from './awaited-data.tsx';
import { BlockNotice, CaughtNotice } from './block-notice.tsx';

export const renderBlock: LayoutProps['renderBlock'] = (block, options) => (
  <BlockView key={block.listKey} block={block} asCard={options?.asCard} />
);

function BlockView({ block, asCard }: { block: Block; asCard?: boolean }): ReactNode {
  const { label } = useTranslator();
  const hints = useMemo(() => hintsOf(block), [block]);
  const { extensions, pageKey } = useRunner();
  const { type, key } = block;
  const { lazyProp, partialReloadKey = key, rowKey } = hints;
  const { props } = usePageSource();
  const data = lazyProp ? own(props, lazyProp) : block.data;
  usePolling(key, block.poll, lazyProp);

  const scope = useMemo(() => {
    // `navigation` too, because a change may lead to another page or alter a badge.
    const wanted = [partialReloadKey, 'contract', 'flash', 'errors', 'navigation', lazyProp ?? []];
    return { key, block: { type, key, data }, rowKey, reloadProps: [...new Set(wanted.flat())] };
  }, [type, key, data, rowKey, partialReloadKey, lazyProp]);

  const title = label(block.title);
  const subtitle = label(block.subtitle);
  const at = { place: 'block', pageKey, block: scope.block };
  const actions = extensions?.actions(block.actions, at) ?? block.actions;
  const badges = extensions?.badges([], at) ?? [];
  const hasHeader = title !== '' || subtitle !== '' || actions.length + badges.length > 0;
  const isCard = asCard && hasHeader;

  return (
    <BlockScopeContext value={scope}>
      <section
        data-block={key}
        data-frame={isCard ? 'card' : undefined}
        data-bleed={hints.fullBleed ? '' : undefined}
        className="flex min-w-0 scroll-mt-[calc(var(--host-header-height,0px)+1rem)] flex-col"
      >
        {hasHeader && (
          <div
            data-block-header=""
            className={cx(
              'flex flex-wrap items-center gap-x-3 gap-y-2',
              isCard ? 'min-h-11 border-b px-4 py-2' : 'mb-2.5',
            )}
          >
            <div className="min-w-0 flex-1 basis-40">
              <div className="flex flex-wrap items-center gap-x-2">
                {title && <h2 className="min-w-0 font-semibold">{title}</h2>}
                <Pills badges={badges} />
              </div>
              {subtitle && <p className="text-ui text-muted-foreground">{subtitle}</p>}
            </div>
            <ActionButtons actions={actions} size="sm" />
          </div>
        )}
        <BlockBody block={block} data={data} hints={hints} title={title} subtitle={subtitle} />
      </section>
    </BlockScopeContext>
  );
}

/** The lazy props of the blocks round this one. Drawing one of them again would never end. */
const LazyPropsContext = createContext<readonly string[]>([]);

interface BlockBodyProps {
  block: Block;
  data: unknown;
  hints: BlockHints;
  title: string;
  subtitle: string;
}

function BlockBody({ block, data, hints, title, subtitle }: BlockBodyProps): ReactNode {
  const { ui } = useTranslator();
  const entry = useEntry(blocks, block.type);
  const { lazyProp } = hints;
  const { props } = usePageSource();
  const page = useContext(PageContext);
  const outerProps = useContext(LazyPropsContext);
  const lazyProps = useMemo(
    () => (lazyProp ? [...outerProps, lazyProp] : outerProps),
    [outerProps, lazyProp],
  );
  // The rest was measured with the contract.
  const excess = useMemo(
    () => lazyProp && excessInLazy(block, lazyProp, props, page),
    [block, lazyProp, props, page],
  );
  const described = useMemo(() => {
    const { type, key, variant, actions, meta, poll, remember } = block;
    return {
      type,
      key,
      data: data ?? {},
      title: title || undefined,
      subtitle: subtitle || undefined,
      variant,
      actions,
      meta,
      poll,
      remember,
    };
  }, [block, data, title, subtitle]);

  const notice = (cause: string, isPartial = false): ReactNode => (
    <BlockNotice blockKey={block.key} cause={cause} isPartial={isPartial} />
  );

  if (!entry) {
    return (
      <Body>
        {notice(block.type ? ui('fault.unknown_type', { type: block.type }) : describeFaults(block.faults))}
      </Body>
    );
  }
  if (lazyProp && outerProps.includes(lazyProp))
    return <Body>{notice(`The lazy prop "${lazyProp}" holds itself`)}</Body>;
  if (excess) return <Body>{notice(excess)}</Body>;
  if (lazyProp && data === undefined) {
    return (
      <Body>
        <AwaitedData
          blockKey={block.key}
          prop={lazyProp}
          buffer={hints.whenVisible ? hints.buffer : undefined}
        />
      </Body>
    );
  }
  if (hints.loading && !lazyProp) {
    return (
      <Body>
        <Skeleton />
      </Body>
    );
  }
  return (
    <>
      {block.faults.length > 0 && notice(describeFaults(block.faults), true)}
      <ErrorBoundary
        resetKey={described}
        fallback={(error) => (
          <Body>
            <CaughtNotice blockKey={block.key} error={error} />
          </Body>
        )}
      >
        <Body entry={entry}>
          <Suspense fallback={<Skeleton />}>
            <LazyPropsContext value={lazyProps}>
              <entry.value block={described} />
            </LazyPropsContext>
          </Suspense>
        </Body>
      </ErrorBoundary>
    </>
  );
}

function Body({ entry, children }: { entry?: Entry<unknown>; children: ReactNode }): ReactNode {
  return (
    <div {...ownership(entry)} className="@container min-w-0 flex-1 [--gutter:0px]">
      {children}
    </div>
  );
}

function usePolling(blockKey: string, poll: Poll | undefined, lazyProp: string | undefined): void {
  const { poller } = useRunner();
  const { intervalMs = 0, pauseWhenHidden = true, stopAfterMs } = poll ?? {};
  useEffect(
    () =>
      intervalMs > 0
        ? poller.add(blockKey, { intervalMs, pauseWhenHidden, stopAfterMs }, lazyProp)
        : undefined,
    [poller, blockKey, intervalMs, pauseWhenHidden, stopAfterMs, lazyProp],
  );
}
