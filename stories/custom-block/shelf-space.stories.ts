import { ContractPage, registerBlock } from 'lodger';
import { request } from '../../mock/pages/parts.ts';
import { blockStory, statesOf } from '../support/story.ts';
import { ShelfSpace } from './shelf-space.tsx';

registerBlock('library_shelf_space', ShelfSpace);

export default {
  title: 'Custom block',
  component: ContractPage,
  args: { shared: { theme: { strings: { 'shelf.used': '{used} of {capacity}' } } } },
};

const block = {
  type: 'library_shelf_space',
  key: 'shelves',
  title: 'Shelf space',
  actions: [request('count', 'Count again', '/shelves/count')],
  data: {
    shelves: [
      { name: 'Fiction', used: 860, capacity: 900 },
      { name: 'Local history', used: 120, capacity: 300 },
    ],
  },
};

export const Registered = blockStory(block, '860 of 900');
export const Loading = statesOf(block).loading();
export const Throwing = statesOf(block).malformed({ shelves: null }, 'null');
