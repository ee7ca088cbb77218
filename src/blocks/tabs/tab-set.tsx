import { DirectionProvider } from '@base-ui/react/direction-provider';
import { Tabs } from '@base-ui/react/tabs';
import { CircleAlert } from 'lucide';
import { useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { useDirection } from '../../theme/hooks.ts';
import { Glyph } from '../../ui/icons/glyph.tsx';
import { Icon } from '../../ui/icons/icon.tsx';
import { TAB, TAB_LIST } from '../../ui/tab-look.ts';
import { EmptyPanel } from '../shared/empty-panel.tsx';
import { REVEAL_EVENT } from './reveal-tab.ts';
import { useTabInAddress } from './tab-in-address.ts';

interface Tab {
  id?: string;
  label: string;
  icon?: string;
  disabled?: boolean;
  isInvalid?: boolean;
  /** Mounts its content before it is first opened. */
  isEager?: boolean;
  content: ReactNode;
}

interface TabSetProps {
  /** The open tab is in the address as `<name>_tab`. Begin it with a block's key, so that drafts ignore it. */
  name?: string;
  /** Names the list of tabs for a screen reader. */
  label?: string;
  tabs: readonly Tab[];
  defaultTab?: string;
  /** Mounts every tab's content at once. */
  isEager?: boolean;
}

/** Tabs that keep their place in the address, and open for `revealTab`. */
export function TabSet({ name, label, tabs: given, defaultTab, isEager }: TabSetProps): ReactNode {
  const { ui, format } = useTranslator();
  const direction = useDirection();
  // Backends may leave an id out, or repeat it.
  const tabs = given.map((tab, index) => {
    const twins = given.slice(0, index).filter(({ id = '' }) => id === (tab.id ?? '')).length;
    return { ...tab, key: tab.id && twins === 0 ? tab.id : `${tab.id ?? ''}~${twins + 1}` };
  });
  const keys = tabs.filter((tab) => !tab.disabled).map(({ key }) => key);
  const [open, choose] = useTabInAddress(name, { keys, defaultTab });

  const panels = useRef<HTMLDivElement>(null);
  const reveal = useEffectEvent(({ target }: Event) => {
    const all = Array.from(panels.current?.children ?? []);
    const index = all.findIndex((panel) => panel.contains(target as Node));
    const tab = tabs[index];
    if (!tab || tab.disabled) return;
    choose(tab.key);
    // Ahead of React, which cannot draw at once for a caller that is itself in an effect.
    for (const [place, panel] of all.entries())
      for (const attribute of ['hidden', 'inert']) panel.toggleAttribute(attribute, place !== index);
  });
  useLayoutEffect(() => {
    const element = panels.current;
    const onReveal = (event: Event): void => reveal(event);
    element?.addEventListener(REVEAL_EVENT, onReveal);
    return () => element?.removeEventListener(REVEAL_EVENT, onReveal);
  }, []);

  return (
    <DirectionProvider direction={direction}>
      <Tabs.Root value={open ?? null} onValueChange={(key: string) => choose(key)} className="min-w-0">
        <Tabs.List activateOnFocus aria-label={label} className={`mb-4 ${TAB_LIST}`}>
          {tabs.map((tab, index) => (
            <Tabs.Tab key={tab.key} value={tab.key} disabled={tab.disabled} className={`relative ${TAB}`}>
              {tab.icon && <Icon name={tab.icon} />}
              <bdi>{tab.label || tab.id || format.number(index + 1)}</bdi>
              {tab.isInvalid && (
                <>
                  <Glyph shapes={CircleAlert} className="size-3.5 text-destructive" />
                  <span className="sr-only">{ui('tabs.invalid')}</span>
                </>
              )}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <div ref={panels}>
          {tabs.map((tab) => (
            <Tabs.Panel
              key={tab.key}
              value={tab.key}
              hidden={tab.key !== open}
              keepMounted
              className="rounded-lg"
            >
              <Kept isWanted={tab.key === open || Boolean(isEager || tab.isEager)}>{tab.content}</Kept>
            </Tabs.Panel>
          ))}
        </div>
        {open === undefined && <EmptyPanel />}
      </Tabs.Root>
    </DirectionProvider>
  );
}

/** Mounts when first wanted and then stays, so that what was typed in it is kept. */
function Kept({ isWanted, children }: { isWanted: boolean; children: ReactNode }): ReactNode {
  const [wasWanted, setWanted] = useState(isWanted);
  if (isWanted && !wasWanted) setWanted(true);
  return wasWanted ? children : null;
}
