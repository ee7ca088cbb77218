import type { StoryContext, StoryObj } from '@storybook/react-vite';
import type { BlockDescriptor, PageContract } from 'lodger';
import { expect, waitFor } from 'storybook/test';
import { ownText } from './own-text.ts';
import { localeOf, type StoryArgs } from './stage.tsx';

export type Story = StoryObj<StoryArgs>;
type Context = StoryContext<StoryArgs>;
type Play = (context: Context) => Promise<void>;

export const ON_A_PHONE = { viewport: { value: 'phone' } };

/** Lodger's own text in the toolbar's language, so that a play function works in each. */
export function ui({ globals }: Context, key: string, values?: Record<string, string>): string {
  return ownText.scope({ locale: localeOf(globals), namespace: 'ui' }).t(key, values);
}

export function pageOf(content: BlockDescriptor[], more?: PageContract): PageContract {
  return {
    version: '1',
    shell: 'bare',
    page: { key: 'story', title: 'Story' },
    layout: { template: 'stack', regions: { content } },
    ...more,
  };
}

/** Waits until every block has replaced its placeholder, so that axe sees the real thing. */
async function whenDrawn(context: Context): Promise<void> {
  const { canvas, canvasElement } = context;
  await waitFor(async () => {
    await expect(canvasElement.querySelector('[data-block]')).toBeInTheDocument();
    await expect(canvas.queryAllByText(ui(context, 'common.loading'))).toHaveLength(0);
  });
  for (const { dataset } of canvasElement.querySelectorAll<HTMLElement>('[data-block]')) {
    for (const fault of ['fault.block', 'fault.block_part']) {
      await expect(canvas.queryByText(ui(context, fault, { key: dataset.block ?? '' }))).toBeNull();
    }
  }
}

/** A sound page. `check` is a text that it must show, or a play function to run once it is drawn. */
export function pageStory(args: Partial<StoryArgs>, check: string | Play): Story {
  return {
    args,
    async play(context) {
      await whenDrawn(context);
      if (typeof check !== 'string') return check(context);
      await expect(context.canvasElement).toHaveTextContent(check);
    },
  };
}

export function blockStory(block: BlockDescriptor, check: string | Play): Story {
  return pageStory({ contract: pageOf([block]) }, check);
}

interface BlockStories {
  /** The block with other data. */
  withData: (data: unknown, check: string | Play, more?: Partial<BlockDescriptor>) => Story;
  /** With `[]`, which is how PHP sends nothing. `messageKey` names what the block says then. */
  empty: (messageKey?: string) => Story;
  loading: () => Story;
  /** `cause` is what the notice must name, such as the wrong field. */
  malformed: (data: unknown, cause: string) => Story;
}

/** The states that every block type has, made from one example of it. */
export function statesOf(block: BlockDescriptor): BlockStories {
  const argsWith = (changes: Partial<BlockDescriptor>): Story['args'] => ({
    contract: pageOf([{ ...block, ...changes }]),
  });
  return {
    withData: (data, check, more) => blockStory({ ...block, data, ...more }, check),
    empty: (messageKey = 'common.empty') =>
      blockStory({ ...block, data: [] }, (context) =>
        expect(context.canvas.getByText(ui(context, messageKey))).toBeVisible(),
      ),
    loading: () => ({
      args: argsWith({ meta: { loading: true } }),
      play: (context) =>
        expect(context.canvas.getByRole('status')).toHaveTextContent(ui(context, 'common.loading')),
    }),
    malformed: (data, cause) => ({
      args: argsWith({ data }),
      play: async ({ canvas }) => expect(await canvas.findByRole('alert')).toHaveTextContent(cause),
    }),
  };
}
