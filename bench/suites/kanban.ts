import { LODGER, serveApp } from '../support/apps.ts';
import { inputToPaint } from '../support/browser.ts';
import { compare } from '../support/compare.ts';
import { median, printSamples, printTarget } from '../support/report.ts';

const FRAMES = `window.frames_ = []; (function tick(at) { frames_.push(at); requestAnimationFrame(tick); })(performance.now());`;

function board(cardCount: number): object {
  const card = (id: number): object => ({
    id,
    title: `Card ${id}`,
    status: 'open',
    assignee: 'Team',
    dueDate: '2031-03-04',
  });
  const columns = [0, 1, 2, 3].map((id) => ({
    id,
    title: `Column ${id}`,
    cards: Array.from({ length: cardCount / 4 }, (_, index) => card(index * 4 + id)),
  }));
  return {
    page: { key: 'bench', title: 'Board' },
    layout: {
      regions: { content: [{ type: 'kanban_board', key: 'board', data: { columns, saveEndpoint: '/' } }] },
    },
  };
}

export async function run(): Promise<void> {
  const servers = {
    '40 cards': await serveApp(LODGER, board(40)),
    '1,000 cards': await serveApp(LODGER, board(1000)),
  };
  const samples = await compare(servers, { rounds: 5, ready: '[data-item]' }, async (page, paint) => {
    await page.locator('[data-item="0"]').hover();
    await page.mouse.down();
    await page.evaluate(FRAMES);
    await page.mouse.move(900, 400, { steps: 40 });
    const times = await page.evaluate<number[]>('frames_');
    await page.evaluate(`addEventListener('pointerup', (event) => (inputAt = event.timeStamp), true)`);
    const drop = await inputToPaint(
      page,
      () => page.mouse.up(),
      `root().querySelector('[data-list="2"] [data-item="0"]')`,
    );
    return {
      'paint, ms': paint,
      'frame of a drag, ms': ((times.at(-1) ?? NaN) - (times[0] ?? NaN)) / (times.length - 1),
      'drop, ms': drop,
    };
  });
  printSamples('A kanban board', samples);
  const [few = NaN, many = NaN] = Object.values(samples).map((measures) =>
    median(measures['frame of a drag, ms']),
  );
  printTarget('A frame of a drag: 1,000 ÷ 40 cards', many / few, { most: 1.2 });
}
