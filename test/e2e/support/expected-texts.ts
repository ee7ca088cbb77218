/** What a reader should see of each type of block. It reads the payload itself, and none of Lodger's readers. */
const TEXTS = {
  metric_card: (data) => [data.label, data.value, data.delta],
  status_strip: (data) => all(data.items).flatMap((item) => [item.label, item.value]),
  detail_panel: (data) => all(data.sections).flatMap(sectionTexts),
  activity_timeline: (data) =>
    all(data.groups).flatMap(({ label, entries }) => [
      label,
      ...all(entries).flatMap((entry) => [entry.actor, entry.action, entry.detail]),
    ]),
  empty_state: (data) => [
    data.description,
    data.variant === 'permission' ? '' : (data.cta?.label ?? data.cta),
  ],
  // The runs of plain words between Markdown's marks, leaving out link addresses and the names of fenced languages.
  markdown_panel: (data) =>
    (data.content ?? '').replace(/\]\([^)]*\)|```.*|<[^>]*>/g, '|').match(/\p{L}[\p{L} ]{3,}/gu) ?? [],
  card_grid: (data) => all(data.rows).map((row) => row.fullname ?? row.name ?? row.title),
  action_grid: (data) => all(data.items).flatMap((item) => [item.title, item.description, item.label]),
  link_list: (data) => all(data.items).flatMap((item) => (item.href ? [item.label, item.description] : [])),
  workflow_progress: (data) => all(data.states).map((state) => state.label),
  chart: chartTexts,
  chart_panel: chartTexts,
  dense_table: tableTexts,
  form_panel: (data) => [
    data.meta?.submitLabel,
    ...(data.multiStep ? [] : all(data.schema).flatMap(nodeTexts)),
  ],
};

const all = (list) => Object.values(list ?? {});

export const blocksOf = (contract) => all(contract.layout?.regions).flatMap(all);

/** The tabs that a reader can open. */
export const tabsOf = ({ type, data }) =>
  ['tabs', 'tabbed_panel'].includes(type) ? all(data?.tabs).filter((tab) => !tab.disabled) : [];

export const pageTexts = ({ page = {} }) => plain([page.title, page.subtitle]);

export const blockTexts = (block) =>
  plain([
    block.title,
    block.subtitle,
    ...tabsOf(block).map((tab) => tab.label),
    ...(TEXTS[block.type]?.(block.data ?? {}) ?? []),
  ]);

export const squeeze = (text) => text.replace(/\s+/g, ' ').trim().toLowerCase();

/** Larger numbers, dates and translated labels are redrawn for the locale, so they cannot be looked for. */
function plain(values) {
  return values
    .map((value) => (Number.isInteger(value) && Math.abs(value) < 1000 ? String(value) : value))
    .filter((value) => typeof value === 'string' && !/^\d{4}/.test(value))
    .map(squeeze)
    .filter(Boolean);
}

function sectionTexts({ title, fields, items, defaultCollapsed }) {
  const shown = defaultCollapsed ? [] : all(fields ?? items);
  return [
    title,
    ...shown.flatMap(({ label, value, kind }) =>
      ['boolean', 'timestamp'].includes(kind) ? [label] : [label, value],
    ),
  ];
}

function chartTexts({ series, categories, categoryKey, data }) {
  return [
    ...all(series).map((item) => item.label ?? item.name),
    ...all(categories ?? all(data).map((row) => row[categoryKey])),
  ];
}

function tableTexts({ columns, rows, pagination, emptyState }) {
  const shown = all(rows).slice(0, pagination?.perPage ?? 10);
  if (shown.length === 0) return [emptyState?.title ?? 'Nothing here yet', emptyState?.description];
  return all(columns)
    .filter(({ visible }) => visible !== false)
    .flatMap((column) => [
      column.label,
      ...shown.flatMap((row) => cellTexts((row.cells ?? row)[column.key], column)),
    ]);
}

function cellTexts(value, { variant, format }) {
  const kind = variant ?? format;
  if (kind === 'html') return String(value ?? '').split(/<[^>]*>|&\w+;/);
  if (
    ['boolean', 'timestamp', 'datetime', 'date', 'time', 'currency', 'link_group', 'sparkline'].includes(kind)
  )
    return [];
  if (kind === 'progress') return [value?.label];
  return [value]
    .flat()
    .flatMap((part) => (part && typeof part === 'object' ? [part.text, part.label, part.sublabel] : [part]));
}

function nodeTexts({ kind, label, component, props = {}, children, defaultCollapsed }) {
  if (kind !== 'field') return [label, ...(defaultCollapsed ? [] : all(children).flatMap(nodeTexts))];
  return component === 'hidden' || props.visible_when || props.hidden_when ? [] : [props.label];
}
