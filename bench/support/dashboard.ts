const NAMES = ['Ada', 'Bruno', 'Chloé', 'Dmitri', 'Emeka', 'Farah', 'Gustavo'];
const STATES = ['active', 'pending', 'failed'];

const COLUMNS = [
  { key: 'name', label: 'Name', sortable: true },
  { key: 'email', label: 'Email' },
  { key: 'city', label: 'City' },
  { key: 'status', label: 'Status', variant: 'status' },
  { key: 'orders', label: 'Orders', sortable: true },
  { key: 'total', label: 'Total', variant: 'number' },
  { key: 'joined', label: 'Joined', variant: 'date' },
  { key: 'plan', label: 'Plan' },
];

/** What is there once any contestant has drawn the dashboard. */
export const ready = 'tbody tr:nth-child(20) td';

/** Four metrics and an 8-column table, with every row on one page. */
export function dashboard(rowCount: number, moreBlocks: readonly object[] = [], header: object = {}): object {
  const rows = Array.from({ length: rowCount }, (_, id) => ({
    id,
    name: `${NAMES[id % NAMES.length]} ${(id * 7919) % 100_003}`,
    email: `person${id}@example.org`,
    city: `Town ${id % 211}`,
    status: STATES[id % STATES.length],
    orders: (id * 31) % 97,
    total: ((id * 1013) % 99_991) / 100,
    joined: 1_700_000_000 + id * 613,
    plan: id % 5 ? 'Basic' : 'Plus',
  }));
  const metrics = ['People', 'Orders', 'Refunds', 'Visits'].map((label, index) => ({
    type: 'metric_card',
    key: label,
    data: { label, value: rowCount * (index + 1) },
  }));
  const meta = { clientSide: true, unpaged: true, selectable: true };
  const content = [
    { type: 'dense_table', key: 'people', meta, data: { columns: COLUMNS, rows } },
    ...moreBlocks,
  ];
  return {
    version: '1',
    shell: 'product',
    page: { key: 'bench', title: 'Dashboard', ...header },
    layout: { template: 'dashboard', regions: { metrics, content } },
  };
}
