import type { BlockDescriptor } from 'lodger';
import { DAY, now } from '../../mock/data/campus.ts';
import { field, link, request } from '../../mock/pages/parts.ts';

// One typical block of each type, from a lending library.

export const metricCard = {
  type: 'metric_card',
  key: 'on-loan',
  data: { label: 'Books on loan', value: 1284, delta: '+6% this month', icon: 'book-open', href: '/loans' },
} satisfies BlockDescriptor;

export const statusStrip = {
  type: 'status_strip',
  key: 'services',
  data: {
    score: 86,
    items: [
      { key: 'catalogue', label: 'Catalogue', value: 'Online', appearance: 'success' },
      { key: 'mail', label: 'Reminders', value: 'Delayed', appearance: 'warning', tooltip: 'By ten minutes' },
      { key: 'kiosk', label: 'Kiosk', value: 'Offline', appearance: 'danger', href: '/kiosk' },
    ],
  },
} satisfies BlockDescriptor;

export const chart = {
  type: 'chart',
  key: 'circulation',
  title: 'Circulation',
  data: {
    chartType: 'bar',
    categoryKey: 'month',
    series: [
      { key: 'lent', label: 'Lent' },
      { key: 'returned', label: 'Returned' },
    ],
    data: [
      { month: 'Jan', lent: 820, returned: 640 },
      { month: 'Feb', lent: 932, returned: 870 },
      { month: 'Mar', lent: 1105, returned: 960 },
      { month: 'Apr', lent: 990, returned: 1080 },
      { month: 'May', lent: 1240, returned: 1010 },
      { month: 'Jun', lent: 1284, returned: 1190 },
    ],
  },
} satisfies BlockDescriptor;

export const denseTable = {
  type: 'dense_table',
  key: 'loans',
  title: 'Loans',
  data: {
    columns: [
      { key: 'title', label: 'Title', variant: 'link', href: '/books/{id}', sortable: true },
      { key: 'reader', label: 'Reader' },
      { key: 'status', label: 'Status', variant: 'status' },
      { key: 'due', label: 'Due', variant: 'timestamp', timestampFormat: 'date' },
      { key: 'renewals', label: 'Renewals', format: 'number', align: 'right' },
    ],
    rows: [
      {
        id: 1,
        title: 'The Salt Road',
        reader: 'Ines Prado',
        status: 'Active',
        due: '2031-03-04',
        renewals: 0,
      },
      {
        id: 2,
        title: 'Winter Bees',
        reader: 'Tomas Lind',
        status: 'Expired',
        due: '2031-02-11',
        renewals: 3,
      },
      {
        id: 3,
        title: 'A Map of Small Rivers',
        reader: 'Yara Aziz',
        status: 'Pending',
        due: null,
        renewals: 1,
      },
    ],
    pagination: { page: 1, perPage: 3, total: 42, lastPage: 14 },
    rowActions: [{ ...request('renew', 'Renew', '/loans/{id}/renew'), icon: 'refresh' }],
    bulkActions: [request('remind', 'Send a reminder', '/loans/remind')],
  },
} satisfies BlockDescriptor;

export const formPanel = {
  type: 'form_panel',
  key: 'reader-form',
  title: 'New reader',
  data: {
    action: '/readers',
    method: 'post',
    schema: [
      field('name', 'text', 'Full name', { required: true }),
      field('email', 'email', 'Email', { helpText: 'Reminders go to this address.' }),
      field('branch', 'select', 'Home branch', {
        options: [
          { value: 'harbour', label: 'Harbour Street' },
          { value: 'hill', label: 'Mill Hill' },
        ],
      }),
      field('news', 'switch', 'Send the newsletter'),
    ],
    values: { name: 'Ines Prado', branch: 'harbour' },
    meta: { submitLabel: 'Add reader', cancelHref: '/readers' },
  },
} satisfies BlockDescriptor;

export const detailPanel = {
  type: 'detail_panel',
  key: 'book',
  data: {
    sections: [
      {
        id: 'copy',
        title: 'This copy',
        fields: [
          { key: 'mark', label: 'Shelf mark', value: 'FIC-2207', kind: 'code', copyable: true },
          { key: 'status', label: 'Status', value: 'Available', kind: 'status' },
          { key: 'added', label: 'Added', value: '2029-09-14', kind: 'timestamp' },
          { key: 'large', label: 'Large print', value: false, kind: 'boolean' },
          { key: 'donor', label: 'Donor', value: 'friends@example.org', kind: 'email' },
          { key: 'note', label: 'Note', value: null },
        ],
      },
    ],
  },
} satisfies BlockDescriptor;

export const activityTimeline = {
  type: 'activity_timeline',
  key: 'desk',
  title: 'At the desk',
  data: {
    groups: [
      {
        label: 'This week',
        entries: [
          { actor: 'Ines Prado', action: 'borrowed The Salt Road', icon: 'book-open', color: 'success' },
          { actor: '', action: 'sent 14 reminders', detail: 'Two bounced', icon: 'mail', color: 'warning' },
          { actor: 'Tomas Lind', action: 'reported a lost card', icon: 'alert-circle', color: 'destructive' },
        ].map((entry, index) => ({ ...entry, id: `entry-${index}`, timestamp: now() - (index + 0.1) * DAY })),
      },
    ],
  },
} satisfies BlockDescriptor;

export const emptyState = {
  type: 'empty_state',
  key: 'no-clubs',
  data: {
    description: 'Reading clubs show here once one is set up.',
    icon: 'users',
    cta: { label: 'Start a club', href: '/clubs/new' },
    ctaSecondary: { label: 'How clubs work', href: '/help/clubs' },
  },
} satisfies BlockDescriptor;

export const markdownPanel = {
  type: 'markdown_panel',
  key: 'rules',
  title: 'Lending rules',
  data: {
    content:
      'A loan lasts **three weeks**. See [the fines](/fines).\n\n- Renew up to three times\n- Reference books, marked `REF`, stay in',
  },
} satisfies BlockDescriptor;

export const cardGrid = {
  type: 'card_grid',
  key: 'branches',
  title: 'Branches',
  data: {
    columns: [
      { key: 'status', label: 'Status', kind: 'status' },
      { key: 'books', label: 'Books', kind: 'number' },
    ],
    rows: [
      { id: 1, name: 'Harbour Street', description: 'The main library', status: 'Active', books: 48_200 },
      { id: 2, name: 'Mill Hill', description: 'Children and teens', status: 'Active', books: 9150 },
      { id: 3, name: 'Book van', description: 'Visits twelve villages', status: 'Pending', books: 1800 },
    ],
    editHref: '/branches/{id}/edit',
  },
} satisfies BlockDescriptor;

export const actionGrid = {
  type: 'action_grid',
  key: 'chores',
  title: 'Chores',
  data: {
    items: [
      {
        ...request('index', 'Rebuild', '/index'),
        icon: 'database',
        title: 'Search index',
        description: 'Reads the whole catalogue again.',
      },
      {
        ...link('labels', 'Open', '/labels'),
        icon: 'tag',
        title: 'Spine labels',
        description: 'Prints labels for new copies.',
      },
    ],
  },
} satisfies BlockDescriptor;

export const linkList = {
  type: 'link_list',
  key: 'shortcuts',
  title: 'Shortcuts',
  data: {
    items: [
      { label: 'Reservations', href: '/reservations', icon: 'clock', trailing: '12', active: true },
      { label: 'Overdue loans', href: '/overdue', icon: 'bell', description: 'More than a week late' },
      { label: 'Public catalogue', href: 'https://example.org/', icon: 'globe', external: true },
    ],
  },
} satisfies BlockDescriptor;

export const workflowProgress = {
  type: 'workflow_progress',
  key: 'order',
  title: 'Order 118',
  data: {
    states: [
      { key: 'asked', label: 'Requested', timestamp: '2031-02-03T09:30:00Z' },
      { key: 'ordered', label: 'Ordered', timestamp: '2031-02-05T14:00:00Z' },
      { key: 'listed', label: 'Catalogued' },
      { key: 'shelved', label: 'On the shelf' },
    ],
    currentState: 'ordered',
  },
} satisfies BlockDescriptor;

export const tabs = {
  type: 'tabs',
  key: 'book-tabs',
  data: {
    tabs: [
      { id: 'rules', label: 'Rules', icon: 'file-text', blocks: [{ ...markdownPanel, key: 'tab-rules' }] },
      { id: 'history', label: 'History', icon: 'clock', blocks: [{ ...activityTimeline, key: 'tab-desk' }] },
      { id: 'reviews', label: 'Reviews', disabled: true, blocks: [] },
    ],
  },
} satisfies BlockDescriptor;

const saving = { saveEndpoint: '/save', revision: 'r1' };
const availableFields = [
  { key: 'age', label: 'Age', type: 'number' },
  { key: 'branch', label: 'Branch', type: 'select', options: ['Harbour', 'Hill', 'Market'] },
  { key: 'joined', label: 'Joined', type: 'date' },
  { key: 'fined', label: 'Has a fine', type: 'boolean' },
  { key: 'name', label: 'Name', type: 'text' },
];
const adults = { id: 1, field: 'age', operator: 'gte', value: 18 };
const nearby = { id: 2, field: 'branch', operator: 'in', value: ['Harbour', 'Hill'] };
const longstanding = { id: 3, field: 'joined', operator: 'before', value: '2020-01-01' };

export const conditionTree = {
  type: 'condition_tree',
  key: 'borrowers',
  title: 'Who may borrow rare books',
  data: {
    ...saving,
    availableFields,
    operator: 'and',
    rules: [adults],
    groups: [{ id: 4, operator: 'or', rules: [nearby, longstanding], groups: [] }],
  },
} satisfies BlockDescriptor;

export const sentenceBuilder = {
  type: 'sentence_builder',
  key: 'invited',
  title: 'Who is invited',
  data: {
    ...saving,
    availableFields,
    groups: [
      { id: 1, rules: [adults, nearby] },
      { id: 2, rules: [longstanding] },
    ],
    audienceEstimate: { matched: 412, total: 1900 },
  },
} satisfies BlockDescriptor;

export const formBuilder = {
  type: 'form_builder',
  key: 'membership',
  title: 'The membership form',
  data: {
    ...saving,
    fields: [
      { id: 'pickup', type: 'select', label: 'Pick-up point', required: true, options: ['Harbour', 'Home'] },
      {
        id: 'street',
        type: 'text',
        label: 'Street',
        visible_when: { field: 'pickup', operator: 'equals', value: 'Home' },
      },
    ],
  },
} satisfies BlockDescriptor;

export const flowEditor = {
  type: 'flow_editor',
  key: 'overdue',
  title: 'Overdue books',
  data: {
    ...saving,
    nodes: [
      { id: 'due', type: 'trigger', label: 'A loan runs out', position: { x: 0, y: 0 } },
      { id: 'wanted', type: 'condition', label: 'Is it reserved?', position: { x: 0, y: 120 } },
      { id: 'recall', type: 'action', label: 'Ask for it back', position: { x: 0, y: 240 } },
      { id: 'renew', type: 'action', label: 'Renew it' },
    ],
    edges: [
      { source: 'due', target: 'wanted' },
      { source: 'wanted', target: 'recall' },
    ],
  },
} satisfies BlockDescriptor;

export const kanbanBoard = {
  type: 'kanban_board',
  key: 'repairs',
  title: 'Repairs',
  data: {
    moveEndpoint: '/repairs/move',
    columns: [
      {
        id: 'waiting',
        title: 'Waiting',
        cards: [
          {
            id: 1,
            title: 'Atlas of Tides',
            description: 'Loose spine',
            status: 'Urgent',
            statusIntent: 'danger',
            assignee: 'Bindery',
            dueDate: '2031-03-04',
            href: '/books/1',
          },
          { id: 2, title: 'Night Ferries' },
        ],
      },
      {
        id: 'bench',
        title: 'On the bench',
        cards: [{ id: 3, title: 'Lighthouse Keeping', assignee: 'Bindery' }],
      },
      { id: 'mended', title: 'Mended', cards: [] },
    ],
  },
} satisfies BlockDescriptor;
