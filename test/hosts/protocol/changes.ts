import { randomUUID } from 'node:crypto';
import { expect } from '@playwright/test';
import { firstPageIn, json, NO_OUTCOME, only, outcomeOf, watch } from './client.ts';

const saved = (name) => ({ errors: {}, flash: { success: [`Saved ${name}`] } });
const TAKEN = { errors: { name: 'Taken' }, flash: {} };

async function answerOf(pending) {
  const response = await pending;
  const own = Object.entries(response.headers()).filter(([name]) =>
    /^(location|content-(type|disposition)|x-(own|inertia|lodger))/.test(name),
  );
  const body = (await response.body()).toString('latin1');
  return { status: response.status(), headers: Object.fromEntries(own), body };
}

/** A change runs once, and its outcome reaches its sender alone. */
export function defineChangeTests(test) {
  test("a change's outcome goes to its key, as often as asked, and to no other request", async ({
    me,
    signIn,
    key,
  }) => {
    expect(me.first.props.lodgerHost.keyedChanges).toBe(true);
    const other = randomUUID();
    await me.post('/do/invalid', { key });
    await me.post('/do/save', { key: other, data: { name: 'B' } });

    for (const options of [{}, { key: randomUUID() }, { headers: only('errors,flash') }]) {
      expect(await me.outcome(options)).toEqual(NO_OUTCOME);
    }
    expect(await (await signIn('limited')).outcome({ key })).toEqual(NO_OUTCOME);
    const outdated = await me.send('/', { key, headers: { 'X-Inertia-Version': 'old' } });
    expect([outdated.status(), outdated.headers()['x-inertia-version']]).toEqual([409, me.first.version]);

    expect(await me.outcome({ key })).toEqual(TAKEN);
    expect(await me.outcome({ key, headers: only('plain') })).toEqual(TAKEN);
    expect(await me.outcome({ key: other })).toEqual(saved('B'));

    await me.send('/moved', { key: other });
    await me.send('/moved', { key: other });
    expect((await me.outcome({ key: other })).flash).toEqual({ success: ['Saved B'], info: ['Moved'] });
  });

  test('an outcome without a key waits for a page that shows it', async ({ me, probe, key }) => {
    await me.post('/do/invalid');
    for (const options of [{ headers: only('plain') }, { headers: { Purpose: 'prefetch' } }, { key }]) {
      expect(await me.outcome(options)).toEqual(NO_OUTCOME);
    }
    const fetched = await me.http.get(probe.url('/'), { headers: { Accept: 'application/json' } });
    expect(outcomeOf(firstPageIn(await fetched.text()))).toEqual(NO_OUTCOME);
    expect(await me.outcome({ headers: only('plain,errors') })).toEqual(TAKEN);
    expect(await me.outcome()).toEqual(NO_OUTCOME);

    await me.post('/do/invalid');
    await me.post('/do/quiet');
    expect(await me.outcome()).toEqual(NO_OUTCOME);
  });

  test('a repeat gets the first answer, also after signing in again', async ({ me, signIn }) => {
    const again = await signIn();
    const data = { to: me.first.url };
    for (const [route, status] of [
      ['/do/save', 303],
      ['/do/json', 201],
      ['/do/leave', 303],
      ['/do/file&bytes=2000000', 200],
      ['/do/print&bytes=50000', 200],
    ]) {
      const key = randomUUID();
      const first = await answerOf(me.post(`${route}&job=${key}`, { key, data }));
      expect(first.status, route).toBe(status);
      expect(await answerOf(again.post(`${route}&job=${key}`, { key, data })), route).toEqual(first);
      expect(await watch(me, key).steps()).toEqual(['ran']);
    }
  });

  test('a download that is too long to keep is sent whole, and not made twice', async ({ me }) => {
    for (const how of ['file', 'print']) {
      const key = randomUUID();
      const send = () => me.post(`/do/${how}&bytes=3000000&job=${key}`, { key });
      expect((await (await send()).body()).length).toBe(3_000_000);
      const repeat = await send();
      expect([repeat.status(), (await repeat.json()).error]).toEqual([410, 'answer_not_kept']);
      expect(await watch(me, key).steps()).toEqual(['ran']);
    }
  });

  test('copies that arrive together run once, and all get the answer', async ({ me, signIn }) => {
    const logins = [me, await signIn(), await signIn()];
    for (let round = 0; round < 8; round++) {
      const key = randomUUID();
      const answers = await Promise.all(
        logins.map((login, worker) => json(login.post(`/do/json&job=${key}`, { key, worker }))),
      );
      expect(answers).toEqual(logins.map(() => answers[0]));
      expect(await watch(me, key).steps()).toEqual(['ran']);
    }
  });

  test('a repeat is told that the change still runs, which ends although its sender has gone', async ({
    me,
    signIn,
    key,
  }) => {
    const [sender, job] = [await signIn(), watch(me, key)];
    const route = `/do/stream&hold=1&job=${key}`;
    const lost = sender.post(route, { key, worker: 1 }).catch(() => 'lost');
    await job.started();
    await sender.http.dispose();
    expect(await lost).toBe('lost');

    const repeat = await me.post(route, { key });
    expect([repeat.status(), await repeat.json()]).toEqual([
      409,
      { message: expect.stringContaining('still being made'), error: 'in_progress' },
    ]);
    await job.go();
    await expect.poll(job.steps).toEqual(['ran', 'go', 'finished']);
  });

  test('a change that did nothing may run again', async ({ me, probe, key }) => {
    const route = `/do/refuse&job=${key}`;
    expect((await me.post(route, { key, headers: { [probe.tokenHeader]: 'wrong' } })).status()).toBe(403);
    const broken = { data: Buffer.from('{'), headers: { 'Content-Type': 'application/json' } };
    expect((await me.send(`/do/save&job=${key}`, { method: 'PUT', key, ...broken })).status()).toBe(400);
    for (const runs of [['ran'], ['ran', 'ran']]) {
      const { status, headers } = await answerOf(me.post(route, { key }));
      expect([status, headers['x-lodger-reason']]).toEqual([409, undefined]);
      expect(await watch(me, key).steps()).toEqual(runs);
    }
  });

  test('a failure that the handler returns is kept, and asks for a new key', async ({ me, key }) => {
    for (const turn of ['first', 'repeat']) {
      const { status, headers } = await answerOf(me.post(`/do/busy&job=${key}`, { key }));
      expect([status, headers['x-lodger-reason']], turn).toEqual([503, 'answered']);
    }
    expect(await watch(me, key).steps()).toEqual(['ran']);
  });

  test('a change that crashed says so, and does not run again', async ({ me, probe }) => {
    for (const route of ['/do/throw', '/do/die', '/do/exhaust', '/transaction']) {
      const key = randomUUID();
      for (const turn of ['first', 'repeat']) {
        const { status, headers } = await answerOf(me.post(`${route}&job=${key}`, { key }));
        expect([status, headers['x-lodger-reason']], `${route}, ${turn}`).toEqual([500, 'crashed']);
      }
      expect(await watch(me, key).steps()).toEqual(route === '/transaction' ? [] : ['ran']);
    }
    await probe.expectLog(/Half done[^]*No connection[^]*memory/);
  });

  test("a key is well formed, one change's own and one user's own", async ({ me, signIn, key }) => {
    for (const bad of ['a b', 'a_b', 'x'.repeat(65)]) {
      expect((await me.post(`/do/save&job=${key}`, { key: bad })).status()).toBe(400);
    }
    await me.post(`/do/save&job=${key}`, { key });
    expect((await me.post(`/do/json&job=${key}`, { key })).status()).toBe(422);
    expect((await me.send(`/do/save&job=${key}`, { key, method: 'PUT' })).status()).toBe(422);
    expect(await watch(me, key).steps()).toEqual(['ran']);
    expect((await (await signIn('limited')).post('/do/json', { key })).status()).toBe(201);
  });

  test('errors arrive under their bag', async ({ me }) => {
    const named = { 'X-Inertia-Error-Bag': 'asked' };
    for (const [bag, headers, expected] of [
      ['own', {}, 'own'],
      ['', named, 'asked'],
      ['own', named, 'own'],
    ]) {
      for (const key of [randomUUID(), undefined]) {
        await me.post('/do/invalid', { key, data: { bag }, headers });
        expect((await me.outcome({ key, headers })).errors).toEqual({ [expected]: TAKEN.errors });
      }
    }
  });
}
