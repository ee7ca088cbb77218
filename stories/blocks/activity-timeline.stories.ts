import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { activityTimeline } from '../support/examples.ts';
import { statesOf, ui } from '../support/story.ts';

export default { title: 'Blocks/Activity timeline', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(activityTimeline);
const { data } = activityTimeline;

const unread = {
  id: 'late',
  actor: 'Yara Aziz',
  action: 'asked for a book',
  timestamp: '2026-05-04',
  markReadHref: '/notes/1/read',
};

export const Typical = withData(data, 'borrowed The Salt Road');

export const UnreadWithMore = withData(
  { groups: [{ label: 'Requests', entries: [unread] }], hasMore: true, loadMoreHref: '/notes?page=2' },
  async (context) => {
    await context.userEvent.click(
      context.canvas.getByRole('button', { name: ui(context, 'timeline.mark_read') }),
    );
    await expect(context.args.onVisit).toHaveBeenCalledWith(
      expect.objectContaining({ url: unread.markReadHref, method: 'post' }),
    );
  },
);

export const Empty = empty('timeline.empty');
export const Loading = loading();
export const Malformed = malformed({ ...data, limit: 'few' }, 'data.limit');
