// The entry `lodger/blocks`: each built-in block as a plugin. A block loads with its reader, when a page holds one.
import { createElement, type ComponentType } from 'react';
import { BUILT_IN_PREFIX, type Plugin } from '../registry/plugin.ts';
import type { BlockProps } from '../registry/registries.ts';
import { onDemand } from '../ui/on-demand.tsx';
import { Skeleton } from '../ui/skeleton.tsx';

/* @__NO_SIDE_EFFECTS__ */
function plugin(
  types: readonly string[],
  load: () => Promise<{ default: ComponentType<BlockProps> }>,
  isInFirstPaint = false,
): Plugin {
  async function loadWhole(): ReturnType<typeof load> {
    const [block, { complete }] = await Promise.all([load(), import('../ui/complete.ts')]);
    complete();
    return block;
  }
  const component = onDemand(isInFirstPaint ? load : loadWhole, () => createElement(Skeleton));
  return {
    name: BUILT_IN_PREFIX + types[0],
    version: '1.0.0',
    blocks: Object.fromEntries(types.map((type) => [type, component])),
  };
}

export const actionGrid = plugin(['action_grid'], () => import('./action-grid/index.tsx'));
export const activityTimeline = plugin(['activity_timeline'], () => import('./activity-timeline/index.tsx'));
export const cardGrid = plugin(['card_grid'], () => import('./card-grid/index.tsx'));
export const chart = plugin(['chart', 'chart_panel'], () => import('./chart/index.tsx'));
export const denseTable = plugin(['dense_table'], () => import('./dense-table/index.tsx'), true);
export const detailPanel = plugin(['detail_panel'], () => import('./detail-panel/index.tsx'));
export const emptyState = plugin(['empty_state'], () => import('./empty-state/index.tsx'));
export const formPanel = plugin(['form_panel'], () => import('./form-panel/index.tsx'));
export const linkList = plugin(['link_list'], () => import('./link-list/index.tsx'));
export const markdownPanel = plugin(['markdown_panel'], () => import('./markdown-panel/index.tsx'));
export const metricCard = plugin(['metric_card'], () => import('./metric-card/index.tsx'), true);
export const statusStrip = plugin(['status_strip'], () => import('./status-strip/index.tsx'));
export const tabs = plugin(['tabs', 'tabbed_panel'], () => import('./tabs/index.tsx'));
export const workflowProgress = plugin(['workflow_progress'], () => import('./workflow-progress/index.tsx'));
export const conditionTree = plugin(['condition_tree'], () => import('./editors/condition-tree/index.tsx'));
export const flowEditor = plugin(['flow_editor'], () => import('./editors/flow-editor/index.tsx'));
export const formBuilder = plugin(['form_builder'], () => import('./editors/form-builder/index.tsx'));
export const kanbanBoard = plugin(['kanban_board'], () => import('./editors/kanban-board/index.tsx'));
export const sentenceBuilder = plugin(
  ['sentence_builder'],
  () => import('./editors/sentence-builder/index.tsx'),
);
