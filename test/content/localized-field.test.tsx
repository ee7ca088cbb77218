import { content } from 'lodger/content';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { contractOf, field } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { box, button } from '../support/screen.ts';

test('a language’s text keeps its line breaks, and a number the order of its groups', async () => {
  const values = { Sign: { en: 'a\r\nb', ar: '+44 20 7946 0958' } };
  const block = { type: 'form_panel', key: 'f', data: { schema: [field('Sign', 'localized')], values } };
  const { requests } = await drawWith([content], contractOf([block]));
  await expect.element(box('Sign Arabic')).toHaveAttribute('dir', 'ltr');
  await box('Sign English · Source').click();
  await userEvent.keyboard('{Control>}{End}{/Control}s');
  await button('Save').click();
  await expect.poll(() => requests[0]?.data).toEqual({ Sign: { ...values.Sign, en: 'a\r\nbs' } });
});
