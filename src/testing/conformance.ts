import type { BlockDescriptor } from '../contract/block.ts';
import { safeImageUrl } from '../lib/url.ts';
import { messageOf } from '../lib/values.ts';
import { renderBlock, type Rendered, type RenderOptions } from './render.tsx';
import { frozen, withEachValue, withTexts } from './variations.ts';

const WRONG_VALUES = [undefined, null, [], 'text', -1.5, { odd: true }];
const MARKUP = '<img src="x:" onerror="throw 1" data-injected>';
const NARROWEST = 360;

type Drawn = Rendered<BlockDescriptor>;

/**
 * What every block must do, as tests by name for any runner that runs in a browser. Each rejects with the cause.
 * `example` should use all of the block's fields.
 */
export function blockConformance(
  example: BlockDescriptor,
  options: RenderOptions = {},
): Record<string, () => Promise<void>> {
  const sent = JSON.parse(JSON.stringify(example)) as BlockDescriptor;
  const withData = (data: unknown): BlockDescriptor => ({ ...sent, data });

  const check =
    (block: BlockDescriptor, look: (drawn: Drawn) => void | Promise<void>, props?: object) =>
    async (): Promise<void> => {
      const drawn = await renderBlock(frozen(block), { ...options, props: { ...options.props, ...props } });
      try {
        await settled(drawn);
        await look(drawn);
        assertNoError(drawn, 'It threw');
      } finally {
        drawn.unmount();
      }
    };

  return {
    'draws its example, and neither changes it nor sends a change': check(sent, (drawn) => {
      const block = blockIn(drawn);
      const notice = block.querySelector('[data-block-notice]');
      assert(!notice, `It shows a notice: ${notice?.textContent}`);
      assert(block.offsetHeight > 0, 'It draws nothing.');
      assert(
        drawn.requests.every(({ method = 'get' }) => method === 'get'),
        'It sends a change as it is drawn.',
      );
    }),

    'survives data that is missing or of the wrong type': check(sent, async (drawn) => {
      for (const [change, data] of withEachValue(sent.data, WRONG_VALUES)) {
        await drawn.update(withData(data));
        assertNoError(drawn, `With ${change} it threw`);
      }
    }),

    'keeps markup and script addresses inert': check(sent, async (drawn) => {
      for (const hostile of [MARKUP, 'javascript:throw 1']) {
        for (const [path, data] of withTexts(sent.data, hostile)) {
          await drawn.update(withData(data));
          assert(!drawn.root.querySelector('[data-injected], [onerror]'), `It draws ${path} as markup.`);
          const addresses = Array.from(drawn.root.querySelectorAll('[href], [src], [action]'), (element) =>
            ['href', 'src', 'action'].map((name) => element.getAttribute(name)),
          );
          assert(
            addresses.flat().every((url) => !url || safeImageUrl(url)),
            `It uses ${path} as an address unchecked.`,
          );
        }
      }
    }),

    'fits 360 px, in dark and right to left': check(
      sent,
      async (drawn) => {
        const mount = drawn.root.host as HTMLElement;
        mount.style.width = `${NARROWEST}px`;
        await settled(drawn);
        assert(mount.scrollWidth <= NARROWEST, `It is ${mount.scrollWidth} px wide.`);
      },
      { locale: 'ar', theme: { appearance: 'dark' } },
    ),

    'names each of its controls': check(sent, (drawn) => {
      const controls = blockIn(drawn).querySelectorAll<HTMLInputElement>(
        ':is(a[href], button, input, select, textarea):not([aria-hidden], [type=hidden])',
      );
      const unnamed = [...controls].find(
        (control) =>
          !control.matches('[aria-label], [aria-labelledby], [title], :has([alt])') &&
          !control.labels?.length &&
          !(control.matches('a, button') && control.textContent.trim()),
      );
      assert(!unnamed, `A control has no name: ${unnamed?.outerHTML.slice(0, 200)}`);
    }),
  };
}

function assert(holds: boolean, cause: string): void {
  if (!holds) throw new Error(cause);
}

function assertNoError({ errors }: Drawn, when: string): void {
  if (errors.length > 0) throw new Error(`${when}: ${messageOf(errors[0])}`, { cause: errors[0] });
}

function blockIn({ root }: Drawn): HTMLElement {
  return root.querySelector('[data-block]') as HTMLElement;
}

/** Once what loads on demand is there, and sizes have been observed. */
async function settled({ root }: Drawn): Promise<void> {
  const giveUpAt = Date.now() + 20_000;
  for (let calm = 0; calm < 4; calm = root.querySelector('[aria-busy=true]') ? 0 : calm + 1) {
    assert(Date.now() < giveUpAt, 'It does not finish loading.');
    await new Promise(requestAnimationFrame);
  }
}
