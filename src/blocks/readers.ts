import type { GenericSchema } from 'valibot';
import { actionGrid } from './action-grid/reader.ts';
import { activityTimeline } from './activity-timeline/reader.ts';
import { cardGrid } from './card-grid/reader.ts';
import { chart } from './chart/reader.ts';
import { denseTable } from './dense-table/reader.ts';
import { detailPanel } from './detail-panel/reader.ts';
import { conditionTree } from './editors/condition-tree/reader.ts';
import { flowEditor } from './editors/flow-editor/reader.ts';
import { formBuilder } from './editors/form-builder/reader.ts';
import { kanbanBoard } from './editors/kanban-board/reader.ts';
import { sentenceBuilder } from './editors/sentence-builder/reader.ts';
import { emptyState } from './empty-state/reader.ts';
import { formPanel } from './form-panel/reader.ts';
import { linkList } from './link-list/reader.ts';
import { markdownPanel } from './markdown-panel/reader.ts';
import { metricCard } from './metric-card/reader.ts';
import { statusStrip } from './status-strip/reader.ts';
import { tabs } from './tabs/reader.ts';
import { workflowProgress } from './workflow-progress/reader.ts';

/** Every built-in block's reader, for `lodger check` and the JSON Schemas. A page loads each with its block. */
export const blockReaders: Readonly<Record<string, GenericSchema>> = {
  action_grid: actionGrid,
  activity_timeline: activityTimeline,
  card_grid: cardGrid,
  chart,
  chart_panel: chart,
  dense_table: denseTable,
  detail_panel: detailPanel,
  empty_state: emptyState,
  form_panel: formPanel,
  condition_tree: conditionTree,
  flow_editor: flowEditor,
  form_builder: formBuilder,
  kanban_board: kanbanBoard,
  sentence_builder: sentenceBuilder,
  link_list: linkList,
  markdown_panel: markdownPanel,
  metric_card: metricCard,
  status_strip: statusStrip,
  tabbed_panel: tabs,
  tabs,
  workflow_progress: workflowProgress,
};
