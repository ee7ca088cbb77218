import { History } from 'lucide';
import { useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { safeUrl } from '../../lib/url.ts';
import { own } from '../../lib/values.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { Button } from '../../ui/button.tsx';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { headingLevel } from '../shared/heading-level.ts';
import { withListKeys } from '../shared/list-keys.ts';
import { Entry } from './entry.tsx';
import { activityTimeline, isTimelineData, type ActivityTimelineData, type TimelineGroup } from './reader.ts';

const ReadTimeline = defineBlock(activityTimeline, Timeline);

/** Further pages arrive in a top-level prop named like the block, which then stands for its data. */
export default function ActivityTimeline({ block }: BlockProps): ReactNode {
  const prop = own(usePageSource().props, block.key);
  return <ReadTimeline block={isTimelineData(prop) ? { ...block, data: prop } : block} />;
}

function Timeline({ block }: BlockProps<ActivityTimelineData>): ReactNode {
  const { ui, label } = useTranslator();
  const { visit } = usePageSource();
  const { groups, hasMore, loadMoreHref, limit = 0 } = block.data;
  const [isLoading, setLoading] = useState(false);
  /** How many entries were showing when the reader last asked for more. */
  const [askedAt, setAskedAt] = useState<number>();

  const total = groups.reduce((count, { entries }) => count + entries.length, 0);
  const shown = askedAt === undefined && limit >= 1 ? Math.min(Math.floor(limit), total) : total;
  const url = hasMore ? safeUrl(loadMoreHref) : undefined;
  const Heading = `h${headingLevel(block)}` as const;

  async function showMore(): Promise<void> {
    setAskedAt(shown);
    if (shown < total) return;
    setLoading(true);
    try {
      await visit({ url, only: [block.key], preserveUrl: true });
    } finally {
      setLoading(false);
    }
  }

  if (total === 0 && !url) {
    return (
      <EmptyPanel icon={<Glyph shapes={History} className="size-5" />} description={ui('timeline.empty')} />
    );
  }
  return (
    <Panel className="space-y-4 p-4 text-ui">
      {withListKeys(firstEntries(groups, shown), (group) => group.label).map((group) => (
        <div key={group.listKey}>
          {group.label && (
            <Heading className="mb-3 text-xs font-medium text-muted-foreground">
              <bdi>{label(group.label)}</bdi>
            </Heading>
          )}
          <ol>
            {withListKeys(group.entries, (entry) => entry.id).map((entry, index) => (
              <Entry
                key={entry.listKey}
                entry={entry}
                blockKey={block.key}
                isFirstNew={group.start + index === askedAt}
              />
            ))}
          </ol>
        </div>
      ))}
      {(shown < total || url) && (
        <Button size="sm" className="w-full" busy={isLoading} onClick={() => void showMore()}>
          {ui('timeline.more')}
        </Button>
      )}
    </Panel>
  );
}

/** The groups that hold the first `count` entries, each with the number of entries before it. */
function firstEntries(groups: TimelineGroup[], count: number): (TimelineGroup & { start: number })[] {
  let next = 0;
  return groups.flatMap((group) => {
    const start = next;
    next += group.entries.length;
    return start < count ? { ...group, start, entries: group.entries.slice(0, count - start) } : [];
  });
}
