import { createDemo } from '../../mock/demo/index.ts';
import { expect, test } from './support/demo-host.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const said = (page) => page.locator('[data-panel] > [role=status]');
const cardsIn = (page, column) =>
  page.getByRole('list', { name: column }).locator('[data-item] > div > :first-child bdi');

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function drag(page, from, to, dy = 0) {
  const [start, end] = [await centreOf(from), await centreOf(to)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y + dy, { steps: 6 });
  await page.mouse.up();
}

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function saveAndReload(page) {
  await button(page, 'Save').click();
  await expect(said(page)).toHaveText('Saved');
  await expect(page.getByText('Unsaved changes')).toHaveCount(0);
  await page.reload();
}

test.use({ viewport: { width: 1400, height: 1000 } });

test('a condition tree is edited, regrouped by mouse and keyboard, and saved', async ({ page, serve }) => {
  await serve(createDemo(), '/automation/rules');
  const summary = page.getByText('In words').locator('..');
  await drag(
    page,
    button(page, 'Move Suspended is No'),
    button(page, 'Move Courses taken is more than 3'),
    -8,
  );
  await expect(summary).toContainText(
    'at least 80 and (First subject is one of “Data” or “Design”, Suspended is No, or Courses',
  );

  await button(page, 'Move Courses taken is more than 3').focus();
  await press(page, 'Enter', 'ArrowLeft', 'Home');
  await expect(said(page)).toHaveText('Group 1, place 1 of 3');
  await press(page, 'Enter');
  await expect(button(page, 'Move Courses taken is more than 3')).toBeFocused();

  await button(page, 'Add a rule').last().click();
  await page.locator(':is(input, select):focus').selectOption({ label: 'Last visit' });
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toHaveText('Complete or remove the marked rules first');
  await page.locator('[aria-invalid=true]').fill('2024-05-06');
  await saveAndReload(page);
  await expect(summary).toContainText(
    /Courses taken is more than 3, Average progress is at least 80, Last visit is May 6, 2024, and \(First/,
  );
});

test('a sentence gets its audience from the server, and leaving asks first', async ({ page, serve }) => {
  await serve(createDemo(), '/automation/audience');
  await button(page, 'Remove First subject is “Design”').click();
  await page.getByRole('textbox', { name: 'Value' }).fill('101');
  await expect(page.getByText('Audience: 0 of 96')).toBeVisible();

  await page.getByRole('link', { name: 'Dashboard' }).click();
  await button(page, 'Keep editing').click();
  await saveAndReload(page);
  await expect(page.getByRole('textbox', { name: 'Value' })).toHaveValue('101');

  await button(page, 'Add an alternative').click();
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await button(page, 'Discard').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Dashboard');
});

test('a form is built, reordered and tried in its preview', async ({ page, serve }) => {
  await serve(createDemo(), '/automation/survey');
  const preview = page.getByRole('form', { name: 'Preview' });
  await button(page, 'Dropdown').click();
  await page.locator(':is(input, select):focus').fill('Pace');
  await page.getByRole('textbox', { name: 'Option 2' }).fill('Too fast');
  await page.getByRole('checkbox', { name: 'Required' }).check();
  await page.getByRole('checkbox', { name: 'Show only when…' }).check();
  await page.getByRole('combobox', { name: 'Value' }).selectOption('yes');
  await drag(page, button(page, 'Move Pace'), button(page, 'Move What was missing?'), -8);
  await saveAndReload(page);

  await expect(preview.locator('[data-field]')).toHaveText([/useful/, /Hours/]);
  await preview.getByRole('radio', { name: 'Yes' }).check();
  await expect(preview.locator('[data-field]')).toHaveText([/useful/, /Pace\*.*Option 1Too fast/, /Hours/]);
  await button(page, 'Try it').click();
  await expect(preview.getByText('This field is required.')).toBeVisible();
});

test('a flow is connected by a drag and by keyboard, and a refused save loses nothing', async ({
  page,
  serve,
}) => {
  await serve(createDemo(), '/automation/flow');
  const node = (id) => page.locator(`.react-flow__node[data-id="${id}"]`);
  const edges = page.locator('.react-flow__edge');
  await expect(node('tell')).toContainText('No trigger leads here');
  await expect(edges).toHaveCount(2);
  await drag(page, node('idle').locator('.source'), node('tell').locator('.target'));
  await expect(node('tell')).not.toContainText('No trigger');

  const before = await node('remind').evaluate(({ style }) => style.transform);
  await drag(page, node('remind'), node('remind'), 40);
  await node('remind').focus();
  await press(page, 'Enter', 'ArrowRight');
  await expect(said(page)).toContainText('Send a reminder moved to');
  const after = await node('remind').evaluate(({ style }) => style.transform);
  expect(after).not.toBe(before);
  await button(page, 'Add an action').focus();
  await press(page, 'Enter');
  await page.keyboard.type('Wait');
  await page.getByRole('combobox', { name: 'Step to connect' }).selectOption('tell');
  await button(page, 'Connect').press('Enter');
  await expect(edges).toHaveCount(5);

  await node('enrols').focus();
  await press(page, 'Enter', 'Delete');
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('A flow needs a trigger.');
  await press(page, 'Control+z');
  await saveAndReload(page);
  await expect(edges).toHaveCount(5);
  await expect(page.locator('.react-flow__node')).toContainText([
    'enrols',
    'Idle',
    'reminder',
    'Tell',
    'Wait',
  ]);
  expect(await node('remind').evaluate(({ style }) => style.transform)).toBe(after);
});

test('cards move by mouse, keyboard and two clicks; a refusal is taken back; undo is a move', async ({
  page,
  serve,
}) => {
  await serve(createDemo(), '/automation/board');
  const card = (name) => page.locator(`[data-item][data-name="${name}"]`);
  await drag(page, card('SQL for Analysts'), card('Survey Design'), -20);
  await button(page, 'Move Charts That Explain').focus();
  await press(page, 'Space', 'ArrowUp', 'Space');
  await expect(said(page)).toHaveText('Charts That Explain moved to Ideas, place 1 of 2');
  await press(page, 'Enter', 'ArrowRight', 'Escape');
  await button(page, 'Move Data Ethics').click();
  await page.getByText('Ready', { exact: true }).click();
  await expect(cardsIn(page, 'Ready').first()).toHaveText('Data Ethics');
  await page.waitForLoadState('networkidle');

  const undone = page.waitForResponse(
    (answer) => answer.request().redirectedFrom()?.postDataJSON()?.fromColumnId === 'ready',
  );
  await button(page, 'Undo').click();
  await undone;
  await drag(page, card('Statistics from Scratch'), page.getByRole('list', { name: 'Ready' }));
  await expect(page.getByRole('alert')).toHaveText([/no teacher yet/]);
  await expect(page.getByRole('status').filter({ hasText: 'has been taken back' })).toBeAttached();

  for (const look of [async () => {}, () => page.reload()]) {
    await look();
    await expect(cardsIn(page, 'Ideas')).toHaveText(['Charts That Explain', 'Statistics from Scratch']);
    await expect(cardsIn(page, 'In review')).toHaveText([
      'SQL for Analysts',
      'Survey Design',
      'Data Ethics',
      'Typography on Screen',
    ]);
  }
});

test.describe('on a touch screen, right to left', () => {
  test.use({ hasTouch: true });
  test('a card is dragged by its handle', async ({ page, serve }) => {
    await serve(createDemo(), '/automation/board?lang=ar');
    const [from, to] = [
      await centreOf(page.locator('[data-item="2"] [data-grip]')),
      await centreOf(page.locator('[data-list=review]')),
    ];
    const session = await page.context().newCDPSession(page);
    for (const [type, ...touchPoints] of [
      ['touchStart', from],
      ['touchMove', { ...from, x: from.x - 40 }],
      ['touchMove', to],
      ['touchEnd'],
    ])
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await expect(page.locator('[data-list=review] [data-item="2"]')).toBeVisible();
    await press(page, 'Enter', 'ArrowLeft', 'Enter');
    await expect(page.locator('[data-list=ready] [data-item="2"]')).toBeVisible();
  });
});

test('when someone else saved first, the work stays and its author chooses', async ({
  page,
  serve,
  context,
}) => {
  await serve(createDemo(), '/automation/rules');
  const other = await context.newPage();
  const progress = (tab) => tab.getByRole('textbox', { name: 'Value' }).first();
  async function collide(theirs, mine) {
    await progress(page).fill(mine);
    await other.goto(page.url());
    await progress(other).fill(theirs);
    await saveAndReload(other);
    await button(page, 'Save').click();
    await expect(page.getByRole('alert')).toContainText('Someone else saved first');
    await expect(progress(page)).toHaveValue(mine);
  }

  await collide('10', '20');
  await button(page, 'Take theirs').click();
  await expect(progress(page)).toHaveValue('10');
  await expect(page.getByText('Unsaved changes')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(progress(page)).toHaveValue('20');

  await collide('30', '40');
  await button(page, 'Go on with mine').click();
  await expect(said(page)).toHaveText('Saved');
  await other.reload();
  await expect(progress(other)).toHaveValue('40');
});
