import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';
import { enter, names } from '../support/screen.ts';
import { clientSide } from './dense-table/rooms.ts';
import { drawField } from './form-panel/forms.ts';

const PAIRS = [
  ['en', "children's", 'Children’s'],
  ['th', "children's", 'Children’s'],
  ['de', '"Faust"', '„Faust“'],
  ['fa', 'شيمي', 'شیمی'],
  ['ar', 'كتاب', 'کتـــاب'],
  ['fa', 'ميخواهم', 'می\u200Cخواهم'],
  ['fa', 'خانة', 'خانۀ'],
  ['ur', 'الله', 'اللہ'],
  ['ar', 'احمد', 'أَحْمَد'],
  ['fa', 'كي', '\uFB90\uFBFD'],
  ['fa', '٤٥٦', '۴۵۶'],
  ['ar', '456', '٤٥٦'],
].flatMap(([locale, a, b]) => [
  [locale, a, b],
  [locale, b, a],
]);

test.for(PAIRS)('a table in %s finds by %s the row %s', async ([locale, typed, name]) => {
  const data = { columns: [{ key: 'name', label: 'Name' }], rows: [{ name }, { name: 'Other' }] };
  const { root } = await drawBlock('dense_table', data, { ...clientSide, props: { locale } });
  await enter(page.getByRole('searchbox'), typed);
  await names(root).toEqual([name]);
});

test.for(
  ['autocomplete', 'multiselect'].flatMap((type) => [PAIRS[0], PAIRS[6]].map((pair) => [type, ...pair])),
)('%s in %s finds by %s the option %s', async ([type, locale, typed, label]) => {
  const props = { options: ['Other', label], variant: 'combobox' };
  await drawField(type, props, undefined, { props: { locale } });
  await page.getByRole('combobox', { name: 'It' }).fill(typed);
  await expect
    .poll(() =>
      page
        .getByRole('option')
        .elements()
        .map((item) => item.textContent),
    )
    .toEqual([label]);
});
