import { readFileSync } from 'node:fs';
import { createDemo } from '../../mock/demo/index.ts';
import { translatorFor } from '../../mock/i18n/translate.ts';
import { shell } from '../../src/i18n/messages/shell.ts';
import { tableParts } from '../../src/i18n/messages/table-parts.ts';
import { table } from '../../src/i18n/messages/table.ts';
import { expect, heading, test, toasts } from './support/demo-host.ts';

const ui = (lang, key) =>
  (lang === 'en'
    ? { ...shell, ...table, ...tableParts }
    : JSON.parse(readFileSync(`src/i18n/locales/${lang}.json`, 'utf8'))
  )[key];
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const goTo = (page, name, lang = 'en') =>
  page
    .getByRole('navigation', { name: ui(lang, 'shell.navigation') })
    .getByRole('link', { name })
    .click();

for (const [host, lang, direction, pageParam] of [
  ['moodle', 'en', 'ltr', 'page'],
  ['wordpress', 'ar', 'rtl', 'paged'],
  ['bare', 'pt-BR', 'ltr', 'page'],
]) {
  test(`${host}, ${lang}: page, search, delete with one toast, and go back`, async ({ page, serve }) => {
    const t = translatorFor(lang);
    const title = 'Japanese Kana';
    await serve(createDemo(), `/?host=${host}&lang=${lang}`);
    await expect(heading(page)).toHaveText(t('dashboard.title'));
    await expect(heading(page)).toHaveCSS('direction', direction);

    await goTo(page, t('nav.courses'), lang);
    await button(page, ui(lang, 'table.next_page')).click();
    await expect(page).toHaveURL(new RegExp(`[?&]${pageParam}=2`));
    await expect(page.getByText(/^(11–20|١١–٢٠)/)).toBeVisible();

    await page.getByRole('searchbox').fill('kana');
    await expect(page.getByRole('row')).toHaveCount(2);
    await page
      .getByRole('row', { name: title })
      .getByRole('button', { name: t('common.delete') })
      .click();
    await expect(page.getByRole('alertdialog')).toContainText(title);
    await button(page.getByRole('alertdialog'), t('common.delete')).click();
    await expect(toasts(page)).toHaveText([t('courses.deleted.one', { title })]);
    await expect(page.getByRole('row', { name: title })).toHaveCount(0);

    await goTo(page, t('nav.dashboard'), lang);
    await expect(page.locator('[data-block=activity]')).toContainText(t('activity.deleted'));
    await expect(toasts(page)).toHaveCount(0);
    await page.goBack();
    await expect(page.getByRole('searchbox')).toHaveValue('kana');
    expect(await toasts(page).count()).toBe(0);
  });
}

test('the controls change theme, surroundings and language, and keep the page', async ({ page, serve }) => {
  await serve(createDemo());
  await goTo(page, 'Courses');
  await expect(heading(page)).toHaveText('Courses');
  await page.getByRole('switch', { name: 'Dark' }).check();
  await expect(page.locator('#app')).toHaveAttribute('data-theme', 'dark');

  await page.getByLabel('Surroundings').selectOption('wordpress');
  await expect(page.locator('#campus-app')).toHaveAttribute('data-theme', 'light');
  await page.getByLabel('Language', { exact: true }).selectOption('pt-BR');
  await expect(heading(page)).toHaveText('Cursos');
  await page.goBack();
  await expect(heading(page)).toHaveText('Painel');

  await page.getByLabel('Ambiente').selectOption('moodle');
  await expect(page.getByRole('switch', { name: 'Escuro' })).toBeChecked();
});

test('a course is created through the wizard and then edited, with errors from the server', async ({
  page,
  serve,
}) => {
  await serve(createDemo(), '/courses/new');
  await page.getByLabel('Title').fill('Bookbinding');
  await page.getByLabel('Code').fill('DAT-101');
  await page.getByLabel('Category').selectOption('design');
  await button(page, 'Continue').click();
  await expect(page.getByText('Another course has this code.').first()).toBeVisible();
  await page.getByRole('textbox', { name: 'Code' }).fill('DES-900');
  await button(page, 'Continue').click();

  await page.getByRole('combobox', { name: 'Teacher' }).fill('pri');
  await page.getByRole('option', { name: 'Priya Raman' }).click();
  await page.getByLabel('Starts').fill('2031-03-01');
  await button(page, 'Continue').click();
  await button(page, 'Create course').click();
  await expect(heading(page)).toHaveText('Bookbinding');
  await expect(toasts(page)).toHaveText(['“Bookbinding” was created as a draft.']);
  await expect(page.locator('[data-block=details]')).toContainText('Priya Raman');

  await page.getByRole('link', { name: 'Edit' }).click();
  await page.getByLabel('Title').fill('Bookbinding by Hand');
  await button(page, 'Save changes').click();
  await expect(heading(page)).toHaveText('Bookbinding by Hand');
  await page.getByRole('tab', { name: 'Activity' }).click();
  await expect(page.getByRole('tabpanel')).toContainText('edited a course');
});

test('a bulk action asks first, and moves the rows selected', async ({ page, serve }) => {
  await serve(createDemo(), '/courses?tab=draft');
  await page.getByRole('checkbox', { name: 'Select all rows shown' }).check();
  await button(page, 'Archive').click();
  await expect(page.getByRole('alertdialog')).toContainText('Courses selected: 5.');
  await button(page.getByRole('alertdialog'), 'Archive').click();
  await expect(toasts(page)).toHaveText(['Courses archived: 5.']);
  await expect(page.getByRole('link', { name: 'Draft 0' })).toBeVisible();
});

test('the report loads its charts by itself, and its table when that comes into view', async ({
  page,
  serve,
}) => {
  await page.setViewportSize({ width: 1280, height: 400 });
  const asked = [];
  page.on('request', (request) => asked.push(request.headers()['x-inertia-partial-data'] ?? []));
  await serve(createDemo(), '/reports');
  await expect(page.locator('[data-block=categories]')).toContainText('Languages');
  expect(asked.flat()).toEqual(['intake,categories,teachers']);

  await page.locator('[data-block=courses]').scrollIntoViewIfNeeded();
  await expect(page.getByRole('link', { name: 'SQL for Analysts' })).toBeVisible();
});

test("the job's dialog stays until the job ends", async ({ page, serve }) => {
  await serve(createDemo(), '/tools');
  await button(page, 'Issue certificates').click();
  await button(page.getByRole('alertdialog'), 'Confirm').click();
  await expect(page.getByRole('alertdialog')).toContainText('Issuing certificates…');
  await expect(page.getByRole('alertdialog')).toBeHidden();
  expect(await page.locator('[data-block=job]').innerText()).toMatch(/Finished[^]*Due\s+0/);
});

test('a learner opens as an overlay, which Escape closes', async ({ page, serve }) => {
  await serve(createDemo(), '/learners?host=wordpress');
  await page.getByText('Chloe Costa', { exact: true }).click();
  await expect(page.getByRole('dialog', { name: 'Chloe Costa' })).toContainText('chloe.costa@example.org');
  await page.keyboard.press('Escape');
  await expect(heading(page)).toHaveText('Learners');
});

test("after signing in as the teacher, the app's own page shows fewer permissions", async ({
  page,
  serve,
}) => {
  await serve(createDemo());
  await expect(page.getByText(/\d+ of 400 completions/)).toBeVisible();
  await button(page, 'Account: Helena Duarte').click();
  await button(page, 'Sign out').click();

  await page.getByLabel('Email').fill('omar.haddad@example.org');
  await page.getByLabel(/^Password/).fill('wrong');
  await button(page, 'Sign in').click();
  await expect(page.getByText('The email or the password is wrong.')).toBeVisible();
  await page.getByLabel(/^Password/).fill('demo');
  await button(page, 'Sign in').click();

  await page.getByRole('link', { name: 'My account' }).click();
  await expect(page.getByText('came from the host’s string resolver')).toBeVisible();
  await expect(page.getByRole('definition')).toHaveText([
    'omar.haddad@example.org',
    'Riverside Academy',
    'T2',
    /English/,
    'Allowed',
    'Not allowed',
    'Not allowed',
  ]);
});

test("the host's own page is reached by a full load", async ({ page, serve, consoleOutput }) => {
  await serve(createDemo());
  await page.getByRole('link', { name: 'Site home' }).click();
  await expect(page.getByText('Lodger is not loaded here')).toBeVisible();
  // Chromium itself logs every status from 400 up.
  expect(consoleOutput.splice(0)).toEqual([expect.stringContaining('409')]);
});

test('a course’s teacher is changed in its cell, and all matching courses are archived', async ({
  page,
  serve,
}) => {
  await serve(createDemo(), '/courses?tab=published');
  const first = page.locator('tbody tr').first();
  await button(first, 'Edit Teacher').click();
  const [teacherId] = await first.getByRole('combobox').selectOption({ index: 3 });
  const name = await first.locator(`option[value="${teacherId}"]`).textContent();
  await button(first, 'Save').click();
  await expect(first.locator('[aria-busy=true]')).toHaveCount(0);
  await page.reload();
  await expect(first).toContainText(name);

  await first.getByRole('checkbox').check();
  await page.getByRole('button', { name: /^Select all \d+/ }).click();
  await first.getByRole('checkbox').uncheck();
  await button(page, 'Archive').click();
  await button(page.getByRole('alertdialog'), 'Archive').click();
  await expect(page.locator('tbody tr')).toHaveCount(1);
});

test('an enrolment is edited in its panel, and then inspected', async ({ page, serve }) => {
  await serve(createDemo(), '/enrolments');
  const first = page.locator('tr[data-index="0"]');
  await button(first, 'Edit').click();
  await page.getByRole('slider').fill('37');
  await page.getByRole('dialog').getByRole('switch').check();
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog').getByRole('switch')).toHaveAccessibleDescription(
    /needs full progress/,
  );
  await page.getByRole('dialog').getByRole('switch').uncheck();
  await button(page, 'Save').click();
  await expect(toasts(page)).toHaveText(['The enrolment is saved.']);
  await first.getByText('37%').click();
  await expect(page.locator('[data-inspector]')).toContainText('37%');
});

test('the settings go in three steps, with a file', async ({ page, serve }) => {
  await serve(createDemo(), '/settings');
  const finish = async () => {
    for (const name of ['Next', 'Next', 'Save']) await button(page, name).click();
  };
  await page.getByLabel('Name of the academy').fill('Admin');
  await page.getByLabel('Subjects').fill('art, maths');
  await page
    .getByLabel('Logo')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('png') });
  await finish();
  await expect(page.getByRole('textbox', { name: 'Address' })).toBeFocused();
  await page.keyboard.type('-school');
  await finish();
  await expect(toasts(page)).toHaveText(['The settings are saved.']);
  await page.reload();
  await expect(page.getByRole('form')).toContainText(/art.*maths.*a\.png/);
});

test.describe('in a Brazilian browser', () => {
  test.use({ locale: 'pt-BR' });

  test('the server negotiates, a path prefix overrules it, and the switcher needs no reload', async ({
    page,
    serve,
  }) => {
    await serve(createDemo(), '/courses');
    await expect(heading(page)).toHaveText('Cursos');
    await page.goto(new URL('/en/account', page.url()).href);
    await expect(page).toHaveURL(/\d\/account$/);
    await expect(heading(page)).toHaveText('My account');

    await page.evaluate(() => (window.isSamePage = true));
    await page.locator('#app').getByRole('combobox').selectOption('ar');
    await expect(heading(page)).toHaveText(translatorFor('ar')('account.title'));
    expect(await page.locator('#app').evaluate(({ lang, dir }) => [lang, dir, window.isSamePage])).toEqual([
      'ar',
      'rtl',
      true,
    ]);
  });
});
