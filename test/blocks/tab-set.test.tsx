import { registerBlock } from 'lodger';
import { useEffect, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { revealTab } from '../../src/blocks/tabs/reveal-tab.ts';
import { TabSet } from '../../src/blocks/tabs/tab-set.tsx';
import { complete } from '../../src/ui/complete.ts';
import { field } from '../support/contracts.ts';
import { drawBlock } from '../support/draw.tsx';

// A built-in block's loader does this, and it brings the tabs' text.
complete();

registerBlock('finder', function Finder() {
  const input = useRef(null);
  const [isAsked, setAsked] = useState(false);
  useEffect(() => {
    if (!isAsked) return;
    revealTab(input.current);
    input.current.focus();
  }, [isAsked]);
  const pair = (id, content) => [
    { id: 'first', label: `Before ${id}`, content: <p>Nothing in {id}</p> },
    { id, label: id, isInvalid: true, content },
  ];
  const inner = <TabSet isEager tabs={pair('inner', <input ref={input} aria-label="Deep" />)} />;
  return (
    <>
      <button onClick={() => setAsked(true)}>Find</button>
      <TabSet isEager tabs={pair('outer', inner)} />
    </>
  );
});

test('an element can take the focus as soon as it is revealed, even from an effect', async () => {
  const { root } = await drawBlock('finder', {});
  await page.getByRole('button', { name: 'Find' }).click();
  await expect.element(page.getByRole('tab', { name: 'inner (has errors)', selected: true })).toBeVisible();
  expect(root.activeElement).toBe(page.getByLabelText('Deep').element());
  await page.getByRole('tab', { name: 'Before outer' }).click();
  await expect.element(page.getByText('Nothing in outer')).toBeVisible();
  await expect.element(page.getByLabelText('Deep')).not.toBeVisible();
});

const forms = (errors = {}) => ({
  tabs: ['name', 'mail'].map((key) => ({
    id: key,
    label: `Tab ${key}`,
    blocks: [{ type: 'form_panel', key, data: { schema: [field(key)], errors: errors[key] } }],
  })),
});
const marked = () =>
  page
    .getByRole('tab', { name: /has errors/ })
    .elements()
    .map((tab) => tab.querySelector('bdi').textContent);

test('errors that come later go to the form of a closed tab, and not to the one in sight', async () => {
  const { update } = await drawBlock('tabs', forms());
  await expect.element(page.getByRole('textbox', { name: 'name' })).toBeVisible();
  await update(forms(), { props: { errors: { mail: 'Taken' } } });
  await expect.element(page.getByRole('textbox', { name: 'mail' })).toHaveAccessibleDescription('Taken');
  await expect.poll(marked).toEqual(['Tab mail']);
});

test('errors in sight keep their tab open, and the same errors do not open a tab twice', async () => {
  const data = () => forms({ name: { name: 'Short' }, mail: { mail: 'Taken' } });
  const { update } = await drawBlock('tabs', { ...data(), defaultTab: 'mail' });
  await expect.poll(marked).toEqual(['Tab name', 'Tab mail']);
  await expect.element(page.getByRole('textbox', { name: 'mail' })).toBeVisible();
  await page.getByRole('tab', { name: 'Tab name' }).click();
  await update({ ...data(), defaultTab: 'mail' });
  await expect.element(page.getByRole('textbox', { name: 'name' })).toBeVisible();
});
