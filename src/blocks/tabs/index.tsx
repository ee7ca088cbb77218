import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Tabs } from '@base-ui/react/tabs';
import { useEffect, useState, type ReactNode } from 'react';
import type { Block } from '../../contract/block.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { renderBlock } from '../../page/block/block-view.tsx';
import { useRestoredState } from '../../page/block/restored-state.ts';
import { COLUMN } from '../../page/layouts/region.tsx';
import type { BlockProps } from '../../registry/registries.ts';
import { useDirection } from '../../theme/hooks.ts';
import { Icon } from '../../ui/icons/icon.tsx';
import { TAB, TAB_LIST } from '../../ui/tab-look.ts';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { withListKeys } from '../shared/list-keys.ts';
import { tabs as reader, type TabsData } from './reader.ts';

export default defineBlock(reader, TabsBlock);

interface Choice {
  listKey?: string;
  defaultTab?: string;
}

function TabsBlock({ block: { data, title } }: BlockProps<TabsData>): ReactNode {
  const { label, format } = useTranslator();
  const direction = useDirection();
  const { defaultTab } = data;
  const [former, note] = useRestoredState<Choice>();
  const [choice, setChoice] = useState(former ?? { defaultTab });
  useEffect(() => note(choice), [note, choice]);
  // A new default is the server leading on, as after a step is saved.
  if (choice.defaultTab !== defaultTab)
    setChoice({ listKey: defaultTab ? undefined : choice.listKey, defaultTab });

  const tabs = withListKeys(data.tabs, (tab) => tab.id);
  const enabled = tabs.filter((tab) => !tab.disabled);
  const open =
    enabled.find((tab) => tab.listKey === choice.listKey) ??
    enabled.find((tab) => defaultTab !== undefined && tab.id === defaultTab) ??
    enabled[0];
  if (tabs.length === 0) return <EmptyPanel />;

  return (
    <DirectionProvider direction={direction}>
      <Tabs.Root
        value={open?.listKey ?? null}
        onValueChange={(listKey: string) => setChoice({ listKey, defaultTab })}
      >
        <Tabs.List activateOnFocus aria-label={title} className={`mb-4 ${TAB_LIST}`}>
          {tabs.map((tab, index) => (
            <Tabs.Tab key={tab.listKey} value={tab.listKey} disabled={tab.disabled} className={TAB}>
              {tab.icon && <Icon name={tab.icon} />}
              <bdi>{label(tab.label) || tab.id || format.number(index + 1)}</bdi>
            </Tabs.Tab>
          ))}
        </Tabs.List>
        {tabs.map((tab) => (
          <Tabs.Panel key={tab.listKey} value={tab.listKey} keepMounted className="rounded-lg">
            <TabContent blocks={tab.blocks} isOpen={tab === open} />
          </Tabs.Panel>
        ))}
        {!open && <EmptyPanel />}
      </Tabs.Root>
    </DirectionProvider>
  );
}

/** Mounts when first shown and then stays, so that what was typed in it is kept. */
function TabContent({ blocks, isOpen }: { blocks: Block[]; isOpen: boolean }): ReactNode {
  const [wasOpened, setOpened] = useState(isOpen);
  if (isOpen && !wasOpened) setOpened(true);
  if (!wasOpened) return null;
  if (blocks.length === 0) return <EmptyPanel />;
  return <div className={COLUMN}>{blocks.map((block) => renderBlock(block))}</div>;
}
