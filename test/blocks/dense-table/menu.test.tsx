import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { request } from '../../support/contracts.ts';
import { button, lacks, shows } from '../../support/screen.ts';
import { clientSide, columns, draw, pagination } from './rooms.ts';

const KEY = 'lodger-table / test subject';
const openMenu = () => page.getByText('Table options').element().closest('summary').click();
const heading = (name) => page.getByRole('columnheader', { name });
const choice = (name) => page.getByRole('checkbox', { name, exact: true });

async function drawWithMenu(...given) {
  const drawn = await draw(...given);
  await page.getByRole('table').findElement();
  openMenu();
  return drawn;
}

beforeEach(() => () => localStorage.removeItem(KEY));

describe('the layout', () => {
  test('is stored as the reader changes it, and can be reset', async () => {
    await drawWithMenu();
    await choice('State').click();
    await choice('Compact rows').click();
    await expect.element(heading('State')).not.toBeInTheDocument();
    expect(JSON.parse(localStorage.getItem(KEY))).toEqual({
      version: 1,
      visible: { state: false },
      widths: {},
      compact: true,
    });
    await button('Reset the layout').click();
    await expect.element(heading('State')).toBeVisible();
    expect(localStorage.getItem(KEY)).toBeNull();
  });

  test('opens from format 1', async () => {
    localStorage.setItem(
      KEY,
      '{"version":1,"visible":{"state":false,"gone":true},"widths":{"name":222},"compact":true}',
    );
    await drawWithMenu();
    await expect.element(choice('Compact rows')).toBeChecked();
    await expect.element(heading('State')).not.toBeInTheDocument();
    expect(heading('Name').element().offsetWidth).toBe(222);
  });

  test.for(['[', '{"version":1,"visible":7,"widths":{"name":"wide"}}'])(
    'starts afresh from %s',
    async (stored) => {
      localStorage.setItem(KEY, stored);
      await draw();
      await expect.element(heading('State')).toBeVisible();
    },
  );

  test('offers a column that starts hidden, and not one that must stay', async () => {
    await drawWithMenu({
      columns: [
        { ...columns[0], hideable: false },
        { ...columns[1], visible: false },
      ],
    });
    await choice('State').click();
    await expect.element(heading('State')).toBeVisible();
    await expect.element(choice('Name')).not.toBeInTheDocument();
  });

  test('a column is resized by keyboard', async () => {
    await draw();
    const handle = await page.getByRole('separator', { name: 'Width of Name' }).findElement();
    const width = () => heading('Name').element().offsetWidth;
    const before = width();
    handle.focus();
    await userEvent.keyboard('{ArrowLeft}{ArrowLeft}');
    await expect.poll(width).toBe(before - 32);
    await userEvent.keyboard('{Enter}');
    await expect.poll(width).toBe(before);
  });
});

describe('the export', () => {
  /** The file that the browser would save. */
  async function exported(name) {
    const saving = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
    const linking = vi.spyOn(URL, 'createObjectURL');
    onTestFinished(() => vi.restoreAllMocks());
    await button(`Export ${name} as CSV`).click();
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(await linking.mock.lastCall[0].bytes());
    return { fileName: saving.mock.contexts.at(-1).download, text };
  }

  test('keeps text as text and numbers as numbers', async () => {
    const cells = [
      ['张三', '"张三"'],
      ['=1+1', `"'=1+1"`],
      ['@SUM(A1)', `"'@SUM(A1)"`],
      ['-2+3', `"'-2+3"`],
      ['two\n"lines"', '"two\n""lines"""'],
      ['007', `"'007"`],
      ['1234567890123456789', `"'1234567890123456789"`],
      ['1/2', `"'1/2"`],
      [-4.5, '-4.5'],
      ['12', '12'],
      [null, ''],
      [{ text: 'Ada', sublabel: 'Tutor' }, '"Ada"'],
    ];
    await drawWithMenu({ columns: [{ key: 'it', label: '=It' }], rows: cells.map(([it]) => ({ it })) });
    const { text, fileName } = await exported('all rows (12)');
    expect(text).toBe(`\uFEFF"'=It"\r\n${cells.map(([, written]) => `${written}\r\n`).join('')}`);
    expect(fileName).toBe('Test page – all rows (12).csv');
  });

  test('follows the page’s decimal mark and time zone', async () => {
    const variants = { amount: 'number', seen: 'timestamp', day: 'date', words: 'html', on: 'boolean' };
    await drawWithMenu(
      {
        columns: Object.entries(variants).map(([key, variant]) => ({ key, variant })),
        rows: [{ amount: 1.5, seen: 86_400, day: '2026-04-17', words: '<b>A &amp; B</b>', on: '0' }],
      },
      { props: { locale: 'en_DE', lodgerHost: { timeZone: 'America/Sao_Paulo' } } },
    );
    expect((await exported('all rows (1)')).text).toContain(
      '1,5;1970-01-01 21:00:00;2026-04-17;"A & B";"No"',
    );
  });

  test('covers the rows that its button names', async () => {
    await draw(
      {
        columns: [columns[0]],
        search: 'room',
        pagination: { perPage: 1 },
        bulkActions: [request('Close', '/')],
      },
      clientSide,
    );
    await page.getByRole('checkbox', { name: 'Select Room 10' }).click();
    await button('Next page').click();
    openMenu();
    const rowsOf = async (name) => (await exported(name)).text.match(/Room \d+/g);
    expect(await rowsOf('selected rows (1)')).toEqual(['Room 10']);
    expect(await rowsOf('rows 2–2')).toEqual(['Room 9']);
    expect(await rowsOf('matching rows (2)')).toEqual(['Room 10', 'Room 9']);
  });

  test('does not claim rows that are on the server', async () => {
    await drawWithMenu({ pagination });
    await shows('Export rows 5–8 as CSV');
    await lacks('all rows');
  });
});
