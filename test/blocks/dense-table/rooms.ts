import { drawBlock } from '../../support/draw.tsx';

export const columns = [
  { key: 'name', label: 'Name', sortable: true },
  { key: 'state', label: 'State', variant: 'status' },
  { key: 'seats', label: 'Seats', sortable: true },
];
export const rows = [
  { id: 1, name: 'Room 10', state: 'Free', seats: 2.5, booked: '2026-03-01', href: '/rooms/secret' },
  { id: 2, name: 'Átrio', state: 'Taken', seats: -4, booked: '2026-03-15 23:30' },
  { id: 0, name: 'Room 9', state: 'Free', seats: null, booked: '2026-04-01' },
  { id: 4, name: 'Library', state: 'Shut', seats: 2.25, booked: '' },
];
export const options = [
  { value: 'f', label: 'Free' },
  { value: 't', label: 'Taken' },
  { value: 's', label: 'Shut' },
];
export const available = [
  { key: 'state', label: 'State', type: 'select', options },
  { key: 'booked', label: 'Booked', type: 'date_range' },
];
export const pagination = { page: 2, perPage: 4, total: 11, lastPage: 3 };
export const clientSide = { block: { meta: { clientSide: true } } };

export const draw = (data, more) => drawBlock('dense_table', { columns, rows, ...data }, more);
