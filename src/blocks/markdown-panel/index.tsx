import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { SafeHtml } from '../../markup/safe-html.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { headingLevel } from '../shared/heading-level.ts';
import { markdownPanel, type MarkdownPanelData } from './reader.ts';
import { toHtml } from './to-html.ts';

export default defineBlock(markdownPanel, MarkdownPanel);

function MarkdownPanel({ block }: BlockProps<MarkdownPanelData>): ReactNode {
  const { ui, label } = useTranslator();
  const content = label(block.data.content);
  const level = headingLevel(block);
  const html = useMemo(() => toHtml(content, level), [content, level]);
  if (!html.trim()) return <EmptyPanel />;

  const maxHeight = block.data.maxHeight > 0 ? block.data.maxHeight : undefined;
  // Code wraps, so only a table can be too wide.
  const mayScroll = maxHeight !== undefined || /<table/i.test(html);
  const scroller = mayScroll && {
    role: 'group',
    tabIndex: 0,
    'aria-label': block.title ?? ui('markdown.label'),
  };
  return (
    <Panel>
      <div dir="auto" className="overflow-auto rounded-[inherit] p-4" style={{ maxHeight }} {...scroller}>
        <SafeHtml html={html} className="lodger-prose" />
      </div>
    </Panel>
  );
}
