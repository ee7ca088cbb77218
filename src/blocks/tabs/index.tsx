import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Block } from '../../contract/block.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { renderBlock } from '../../page/block/block-view.tsx';
import { COLUMN } from '../../page/layouts/region.tsx';
import { PageSourceContext, usePageSource } from '../../providers/page-source.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { formsIn, hasErrors, useInvalidTabs } from './form-errors.ts';
import { tabs as reader, type TabsData } from './reader.ts';
import { TabSet } from './tab-set.tsx';

export default defineBlock(reader, TabsBlock);

function TabsBlock({ block: { key, data, title } }: BlockProps<TabsData>): ReactNode {
  const { label } = useTranslator();
  const source = usePageSource();
  const { props, arrival } = source;
  const root = useRef<HTMLDivElement>(null);
  const invalid = useInvalidTabs(root);
  const forms = useMemo(() => data.tabs.map((tab) => formsIn(tab.blocks, props)), [data, props]);

  // The page's errors may be for any form, so all are mounted. Until then, an open one must not take them for its own.
  const hasPageErrors = hasErrors(props.errors);
  const [areFormsMounted, setFormsMounted] = useState(hasPageErrors);
  // oxlint-disable-next-line react/set-state-in-effect -- forms make themselves known in effects of their own
  useEffect(() => setFormsMounted(hasPageErrors), [hasPageErrors]);
  const isEarly = hasPageErrors && !areFormsMounted && arrival && arrival.sender === undefined;

  const tabs = data.tabs.map((tab, index) => ({
    ...tab,
    label: label(tab.label),
    isInvalid: invalid.includes(index),
    isEager: !tab.disabled && forms[index]?.some(({ errors }) => hasPageErrors || hasErrors(errors)),
    content: <TabBlocks blocks={tab.blocks} />,
  }));
  return (
    <div ref={root}>
      <PageSourceContext value={isEarly ? { ...source, arrival: { ...arrival, errors: undefined } } : source}>
        {tabs.length === 0 ? (
          <EmptyPanel />
        ) : (
          <TabSet name={key} label={title} tabs={tabs} defaultTab={data.defaultTab} />
        )}
      </PageSourceContext>
    </div>
  );
}

function TabBlocks({ blocks }: { blocks: Block[] }): ReactNode {
  if (blocks.length === 0) return <EmptyPanel />;
  return <div className={COLUMN}>{blocks.map((block) => renderBlock(block))}</div>;
}
