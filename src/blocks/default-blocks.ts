import { createElement, type ComponentType } from 'react';
import type { BlockProps } from '../registry/registries.ts';
import { onDemand, type OnDemand } from '../ui/on-demand.tsx';
import { Skeleton } from '../ui/skeleton.tsx';

const lazyBlock = (load: () => Promise<{ default: ComponentType<BlockProps> }>): OnDemand<BlockProps> =>
  onDemand(load, () => createElement(Skeleton));

const chart = lazyBlock(() => import('./chart/index.tsx'));
const tabs = lazyBlock(() => import('./tabs/index.tsx'));

/** Each block loads with its reader, and only when a page holds one. */
export const defaultBlocks = {
  action_grid: lazyBlock(() => import('./action-grid/index.tsx')),
  activity_timeline: lazyBlock(() => import('./activity-timeline/index.tsx')),
  card_grid: lazyBlock(() => import('./card-grid/index.tsx')),
  chart,
  chart_panel: chart,
  dense_table: lazyBlock(() => import('./dense-table/index.tsx')),
  detail_panel: lazyBlock(() => import('./detail-panel/index.tsx')),
  empty_state: lazyBlock(() => import('./empty-state/index.tsx')),
  form_panel: lazyBlock(() => import('./form-panel/index.tsx')),
  link_list: lazyBlock(() => import('./link-list/index.tsx')),
  markdown_panel: lazyBlock(() => import('./markdown-panel/index.tsx')),
  metric_card: lazyBlock(() => import('./metric-card/index.tsx')),
  status_strip: lazyBlock(() => import('./status-strip/index.tsx')),
  tabbed_panel: tabs,
  tabs,
  workflow_progress: lazyBlock(() => import('./workflow-progress/index.tsx')),
};

export type BuiltInType = keyof typeof defaultBlocks;
