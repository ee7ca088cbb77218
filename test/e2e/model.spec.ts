// Plays two users' tabs at random against a backend that delays and loses requests. MODEL_SEEDS=1,2,3 plays others.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, json, test } from './support/backend.ts';
import { openSchool, school } from './support/school.ts';

const SEEDS = (process.env.MODEL_SEEDS ?? '1,2').split(',').map(Number);
const STEPS = 60;

/** Mulberry32. */
function randomFrom(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** In the page: a user who notes all that they are told, and takes one step when asked. */
function addUser() {
  const root = document.getElementById('app').shadowRoot;
  const all = (selector) => [...root.querySelectorAll(selector)];
  const named = (text, selector = 'button, a') => all(selector).find((found) => found.textContent === text);
  const isFree = (control) => control && !control.ariaBusy;
  const told = new Set();
  const sent = [];
  new MutationObserver(() => {
    for (const part of all('[data-sonner-toast], dialog p, form'))
      for (const [text] of part.textContent.matchAll(
        /(Lost )?(Pupil|Bad|Good)-\w+-\d+( was \w+| is refused|\..*may not have)?/gs,
      ))
        told.add(text.replace(/\..*/s, ''));
  }).observe(root, { subtree: true, childList: true, characterData: true });

  const moves = {
    remove(pick) {
      const rows = all('tbody tr').filter(
        (row) => row.textContent.includes(`-${window.name}-`) && !sent.includes(row.cells[0].textContent),
      );
      const row = rows[Math.floor(pick * rows.length)];
      if (!row) return;
      sent.push(row.cells[0].textContent);
      row.querySelector('button').click();
    },
    async save(pick) {
      if (!named('Save')) return named('New')?.click();
      if (!isFree(named('Save'))) return;
      const input = root.querySelector('form input');
      const value = `${pick < 0.4 ? 'Bad' : 'Good'}-${window.name}-${sent.length}`;
      sent.push(value);
      Reflect.set(HTMLInputElement.prototype, 'value', value, input);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      named('Save').click();
    },
    sort: () => root.querySelector('thead button')?.click(),
    follow: (pick) => named(['List', 'New', 'Live'][Math.floor(pick * 3)])?.click(),
    back() {
      if (root.host.dataset.embedded !== undefined) root.querySelector('[aria-label=Back]')?.click();
      else if (navigation.currentEntry.index > 0) history.back();
    },
  };

  window.user = {
    sent,
    told: () => [...told],
    /** A dialog must be answered before anything else. */
    answer(mayRetry) {
      const dialog = root.querySelector('dialog[open]');
      const choices = ['Discard', ...(mayRetry ? ['Try again'] : []), 'Close'];
      choices
        .map((text) =>
          [...(dialog?.querySelectorAll('button') ?? [])].find((found) => found.textContent.startsWith(text)),
        )
        .find(Boolean)
        ?.click();
      return dialog !== null;
    },
    step: (move, pick, mayRetry) => user.answer(mayRetry) || moves[move](pick),
    rows: () => all('tbody tr').map((row) => row.cells[0].textContent),
  };
}

/** Delays each request before and after it is handled, and loses some on either side. */
function unreliable(backend, random) {
  const names = new Map();
  const nameOf = ({ path, body, headers, method }) => {
    const key = headers['idempotency-key'];
    if (method === 'POST' && !names.has(key)) names.set(key, body.Name ?? backend.names[path]);
    return names.get(key);
  };
  const network = { isRough: false, busy: 0, lost: new Set() };
  async function answer(sent) {
    if (!network.isRough) return backend(sent);
    const name = nameOf(sent);
    const [before, after, fate] = [random() ** 3 * 200, random() ** 3 * 200, random()];
    network.busy++;
    await sleep(before);
    const reply = fate < 0.06 ? undefined : await backend(sent);
    await sleep(after);
    network.busy--;
    if (fate >= 0.14) return reply;
    network.lost.add(name);
    return json({ message: `Lost ${name}.` }, 504);
  }
  return Object.assign(answer, { pageAt: backend.pageAt, network });
}

const MOVES = [
  'remove',
  'remove',
  'remove',
  'save',
  'save',
  'save',
  'sort',
  'sort',
  'follow',
  'follow',
  'back',
];

for (const keyed of [true, false])
  for (const seed of SEEDS) {
    const isEmbedded = seed % 2 === 0;
    test(`seed ${seed}, ${isEmbedded ? 'embedded' : 'full page'}, ${keyed ? 'keyed changes' : 'outcomes in the session'}`, async ({
      page,
      open,
    }) => {
      const random = randomFrom(seed * 2 + Number(keyed));
      const pupils = Array.from({ length: 40 }, (_, id) => ({
        id,
        name: `Pupil-${'ab'[id % 2]}-${id}`,
        isLocked: id % 5 === 0,
      }));
      const backend = Object.assign(school({ keyed, pupils }), {
        names: Object.fromEntries(pupils.map(({ id, name }) => [`/pupils/${id}`, name])),
      });
      const server = unreliable(backend, randomFrom(-seed));
      const { origin } = await openSchool(open, server, '/', isEmbedded);
      const tabs = { a: page, b: await page.context().newPage() };
      await tabs.b.goto(`${origin}/live`);
      await tabs.b.locator('[data-block]').first().waitFor();
      for (const [name, tab] of Object.entries(tabs)) {
        await tab.evaluate((given) => (window.name = given), name);
        await tab.evaluate(addUser);
      }

      server.network.isRough = true;
      for (let step = 0; step < STEPS; step++) {
        const tab = random() < 0.7 ? tabs.a : tabs.b;
        // Only a backend that knows keys makes it safe to try again.
        const given = [MOVES[Math.floor(random() * MOVES.length)], random(), random() < 0.7 && keyed];
        await tab.evaluate((args) => user.step(...args), given);
        await sleep(random() ** 2 * 200);
      }
      server.network.isRough = false;

      const hasRun = (name) =>
        backend.state.runs.filter((run) => (backend.names[run] ?? run) === name).length;
      const truthOf = (name) =>
        name.startsWith('Bad') || pupils.some((pupil) => pupil.name === name && pupil.isLocked)
          ? `${name} is refused`
          : `${name} was ${name.startsWith('Good') ? 'added' : 'removed'}`;
      const sent = {};
      for (const [name, tab] of Object.entries(tabs)) {
        sent[name] = await tab.evaluate(() => user.sent);
        const untold = async () => {
          const told = await tab.evaluate(() => (user.answer(false), user.told()));
          return sent[name].filter(
            (change) => !told.includes(truthOf(change)) && !told.includes(`Lost ${change}`),
          );
        };
        await expect.poll(untold, { message: `Changes of which tab ${name} learnt nothing` }).toEqual([]);
      }

      const changes = [...sent.a, ...sent.b];
      expect(changes.length).toBeGreaterThan(8);
      expect(changes.filter((change) => hasRun(change) > 1)).toEqual([]);
      for (const [name, tab] of Object.entries(tabs)) {
        const results = (await tab.evaluate(() => user.told())).filter((text) => / (was|is) /.test(text));
        const subjects = results.map((text) => text.split(' ')[0]);
        expect(results).toEqual(subjects.map(truthOf));
        expect(subjects.filter((change) => hasRun(change) !== 1)).toEqual([]);
        // A session hands the message of a change whose answer was lost to whoever asks next.
        const strays = subjects.filter(
          (change) => !sent[name].includes(change) && (keyed || !server.network.lost.has(change)),
        );
        expect(strays).toEqual([]);
      }
    });
  }
