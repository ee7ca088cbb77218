import { actionGrid } from '../../../src/blocks/action-grid/reader.ts';
import { activityTimeline } from '../../../src/blocks/activity-timeline/reader.ts';
import { cardGrid } from '../../../src/blocks/card-grid/reader.ts';
import { chart } from '../../../src/blocks/chart/reader.ts';
import { detailPanel } from '../../../src/blocks/detail-panel/reader.ts';
import { linkList } from '../../../src/blocks/link-list/reader.ts';
import { statusStrip } from '../../../src/blocks/status-strip/reader.ts';
import { tabs } from '../../../src/blocks/tabs/reader.ts';
import { workflowProgress } from '../../../src/blocks/workflow-progress/reader.ts';
import { VALUE_KINDS } from '../../../src/check/names.ts';
import { actionEntries } from '../../../src/contract/action.ts';
import { text } from '../../../src/contract/schema.ts';
import { inside } from '../shapes.ts';
import { oneOf, part, without, type Spec } from '../spec.ts';
import { block } from './common.ts';

const KIND = { about: 'How the value shows. The default is `text`.', reader: oneOf(VALUE_KINDS) };
const ACROSS = 'The most cards across.';

export const BLOCKS: Spec[] = [
  block('metric_card', 'One figure, with its change.', {
    label: 'What is measured.',
    value: 'A number is formatted for the locale, and a text shows as it is.',
    compact: 'Uses short notation, which is automatic from 100,000.',
    locale: 'The locale of the number.',
    delta: 'The change, as text.',
    deltaDirection: 'Whether the change is good. The default follows its sign.',
    icon: 'An icon in the corner.',
    href: 'Makes the card a link.',
  }),

  block('status_strip', 'A row of states, with an optional score.', {
    items: 'The states.',
    tone: 'Tints the strip, and colours the items that have no appearance.',
    score: 'From 0 to 100, shown first.',
  }),
  part('StatusItem', 'A state in a status strip.', inside(statusStrip, 'items'), ['label', 'value?'], {
    key: 'Names the item.',
    label: 'What it is about.',
    value: 'Its state. With no value on any item, they show as notices.',
    appearance: 'Its colour.',
    tooltip: 'What a button beside the label shows.',
    href: 'Makes it a link.',
  }),

  block(
    'detail_panel',
    'Labels and values, in sections.',
    { sections: 'The sections.', columns: '2 puts the values side by side where there is room.' },
    { meta: { copyableText: { about: 'Adds a button that copies this text.', reader: text } } },
  ),
  part(
    'DetailSection',
    'A section of a detail panel or an inspector.',
    inside(detailPanel, 'sections'),
    ['title?'],
    {
      id: 'Names the section.',
      title: 'The heading. Titled sections fold when there are several.',
      fields: 'The labels and values.',
      defaultCollapsed: 'Starts folded.',
      actions: 'Buttons for the section.',
    },
  ),
  part('Detail', 'A label and its value.', inside(detailPanel, 'sections.fields'), ['label', 'value'], {
    key: 'Names the value.',
    label: 'What it is.',
    value: 'A boolean shows as yes or no, and null as a dash.',
    kind: KIND,
    options: 'The words for each value of a choice.',
    formatOptions: 'How a number or a date is written.',
    statusMap: 'The colour of each status.',
    href: 'Makes it a link.',
    copyable: 'Adds a button that copies it.',
    entity: 'Links through the page’s `entities`.',
  }),

  block('activity_timeline', 'What happened, in groups such as days.', {
    groups: 'The groups.',
    hasMore: 'Says that the server has more entries.',
    loadMoreHref: 'Where "Show more" asks for the prop named like the block’s key.',
    limit: 'How many entries show at first.',
  }),
  part('TimelineGroup', 'Entries under one heading.', inside(activityTimeline, 'groups'), ['label?'], {
    label: 'The heading.',
    entries: 'The entries.',
  }),
  part('TimelineEntry', 'One thing that happened.', inside(activityTimeline, 'groups.entries'), ['action'], {
    id: 'Lets a later copy of the entry replace this one.',
    actor: 'Who did it. The default is "System".',
    actorHref: 'Makes the actor a link.',
    action: 'What was done.',
    target: 'What it was done to.',
    detail: 'A second line.',
    icon: 'Its icon.',
    color: 'The icon’s colour.',
    timestamp: 'When, as Unix seconds or ISO text.',
    markReadHref: 'While it is unread, a button POSTs here.',
    read: 'Whether it has been read.',
  }),

  block('empty_state', 'Says that there is nothing to show, and what to do.', {
    variant: 'Sets the default icon and text. `permission` hides the button.',
    icon: 'An icon above the heading.',
    title: { about: 'The heading inside the block.', method: 'heading' },
    description: 'A line under the heading.',
    cta: 'The main action, as a button.',
    ctaSecondary: 'A second action.',
  }),

  block('markdown_panel', 'Text in Markdown.', {
    content: 'GitHub-flavoured Markdown. The result is sanitised.',
    maxHeight: 'The height in px beyond which it scrolls.',
  }),

  block('card_grid', 'A card for each row.', {
    variant: 'What shows under a card’s heading. The default is the columns.',
    columns: 'The fields that each card shows.',
    across: ACROSS,
    rows: 'The rows, with optional `title`, `description`, `icon`, `image` and `href`.',
    cards: 'In place of rows, cards with their own status and actions.',
    editHref: 'The address of an edit link. `{field}` is filled from the row.',
    rowActions: 'Buttons on each card.',
    emptyState: 'What shows when there are no rows.',
  }),
  part('CardColumn', 'A field that each card shows.', inside(cardGrid, 'columns'), ['key', 'label?'], {
    key: 'The row’s field.',
    label: 'What it is.',
    kind: KIND,
  }),
  part('Card', 'A row with its own status and actions.', inside(cardGrid, 'cards'), ['row'], {
    row: 'Its fields, such as `id`, `title` and `description`.',
    status: 'A badge on the card.',
    actions: 'Buttons on this card.',
  }),

  block('action_grid', 'A card for each action.', {
    items: 'The cards.',
    columns: ACROSS,
    flash: 'A result above the cards, which the reader can dismiss.',
  }),
  {
    ...part('ActionCard', 'An action with a title and a description.', inside(actionGrid, 'items'), [], {
      ...Object.fromEntries(Object.keys(actionEntries).map((key) => [key, without('The action has it')])),
      title: 'The card’s heading.',
      description: 'A line under the heading.',
    }),
    uses: 'FromAction',
    factories: [],
  },

  block(
    'link_list',
    'A list of links.',
    { items: 'The links.' },
    { meta: { borderless: 'Drops the frame.', dense: 'Tightens the rows.' } },
  ),
  part('Link', 'A link in a list.', inside(linkList, 'items'), ['label', 'href'], {
    label: 'Its text.',
    href: 'Its address. Without one it is hidden.',
    icon: 'An icon before the text.',
    description: 'A line under the text.',
    external: 'Opens in a new tab.',
    trailing: 'Short text at the end of the row.',
    active: 'Marks it as the current one.',
  }),

  block('tabs', 'Blocks in tabs.', {
    tabs: 'The tabs.',
    defaultTab: 'The id of the tab to open, in place of the first.',
  }),
  part('Tab', 'A tab, with its blocks.', inside(tabs, 'tabs'), ['id', 'label'], {
    id: 'Names the tab, in the address too.',
    label: 'Its text.',
    icon: 'An icon before the text.',
    disabled: 'Keeps it from opening.',
    blocks: 'Its content.',
  }),

  block('workflow_progress', 'How far something has come through its states.', {
    states: 'The states, in order.',
    currentState: 'The key of the current state.',
  }),
  part('WorkflowState', 'A state of a workflow.', inside(workflowProgress, 'states'), ['key', 'label'], {
    key: 'Names the state.',
    label: 'Its text.',
    timestamp: 'When it was reached, as Unix seconds or ISO text.',
  }),

  block('chart', 'A line, bar, area or pie chart.', {
    chartType: 'The kind of chart. The default is `line`.',
    categoryKey: 'The field of each row that names its category.',
    categories: 'In place of rows, the names of the categories, for series with their own values.',
    series: 'What is drawn.',
    data: { about: 'Rows with the category, and a number for each series.', method: 'rows' },
    options: without('Its keys may stand beside it'),
    showGrid: 'Whether there are grid lines, as there are by default.',
    showLegend: 'Whether there is a legend.',
  }),
  part('Series', 'A line, or a set of bars, in a chart.', inside(chart, 'series'), ['key', 'label?'], {
    key: 'The field of each row that holds its number.',
    label: 'Its name in the legend.',
    color: 'A CSS colour.',
    type: 'Its mark, in place of the chart’s.',
    data: { about: 'In place of rows, a number for each category.', method: 'values' },
  }),
];
