import { content } from 'lodger/content';
import { blockConformance } from 'lodger/testing';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import * as examples from '../../stories/support/content.ts';
import { contractOf } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { box, button, lacks, shows } from '../support/screen.ts';

const draw = (block, options, ...more) => drawWith([content, ...more], contractOf([block]), options);
const sent = (requests) => expect.poll(() => requests.map(({ url, data }) => [url, data]));
const inDialog = (name) => page.getByRole('dialog').getByRole('button', { name, exact: true });

describe.for(Object.values(examples))('$key', (example) => {
  for (const [name, check] of Object.entries(blockConformance(example, { plugins: [content] })))
    test(name, { timeout: 120_000 }, check);
});

test('a translation is created without the excluded fields, linked, unlinked, and all are published', async () => {
  const { requests } = await draw(examples.translations);
  await button('Create').click();
  await button('Link').click();
  await page.getByRole('combobox', { name: 'Record' }).selectOptions('9');
  await inDialog('Link').click();
  for (const name of ['Unlink', 'Publish all']) {
    await button(name).first().click();
    await page.getByRole('alertdialog').getByRole('button', { name }).click();
  }
  await sent(requests).toEqual([
    [
      '/create',
      {
        groupId: '7',
        language: 'de',
        sourceId: '1',
        exclude: ['slug', 'parts.note'],
        document: { title: 'Opening hours', parts: [{ text: 'Nine to five' }] },
      },
    ],
    ['/link', { groupId: '7', language: 'de', id: '9' }],
    ['/unlink', { groupId: '7', language: 'pt-BR', id: '2' }],
    ['/publishAll', { groupId: '7', ids: ['1', '2', '3'] }],
  ]);
});

test('the bar offers what the backend does, sends the revision, and is open to resolvers', async () => {
  const review = {
    name: 'review',
    version: '1.0.0',
    actions: (previous, { place }) =>
      place === 'document' ? previous.filter(({ id }) => id !== 'publish') : previous,
    badges: (previous, { place }) =>
      place === 'document' ? [...previous, { label: 'In review' }] : previous,
  };
  const { data } = examples.documentBar;
  const { requests } = await draw(
    { ...examples.documentBar, data: { ...data, unpublishEndpoint: null } },
    {},
    review,
  );
  await shows('In review');
  await lacks(/^(?:Unp|P)ublish$/);
  for (const [action, choice, submit] of [
    ['Restore', /Front desk/, 'Restore'],
    ['Add to a release', /Autumn/, 'Add'],
  ]) {
    await button(action).click();
    await page.getByRole('radio', { name: choice }).click();
    await inDialog(submit).click();
  }
  const about = { id: '1', view: 'draft', revision: 'r1' };
  await sent(requests).toEqual([
    ['/restore', { ...about, versionId: '4' }],
    ['/release', { ...about, releaseId: '5' }],
  ]);
});

test('a localised field has each language in its own direction, needs the source, and keeps the rest', async () => {
  const { requests } = await draw(examples.localizedForm);
  await expect.element(box('The sign on the door Arabic')).toHaveAttribute('dir', 'rtl');
  await box('The sign on the door English · Source').fill('');
  await button('Save').click();
  await shows('Fill this in for English.');
  await box('The sign on the door English · Source').fill('Open');
  await box('The sign on the door Portuguese (Brazil)').fill('Aberto');
  await button('Save').click();
  await sent(requests).toEqual([
    ['/sign', { sign: { en: 'Open', pt_BR: 'Aberto', ar: 'مغلق اليوم', fr: 'Fermé' } }],
  ]);
});

test('it speaks the page’s language', async () => {
  await draw(examples.languageTable, { props: { locale: 'de' } });
  await expect
    .element(page.getByRole('link', { name: 'Arabisch: Entwurf' }))
    .toHaveAttribute('href', '/notices/3');
});
