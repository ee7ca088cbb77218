import { expect, test } from 'vitest';
import { field } from '../../support/contracts.ts';
import { box, lacks, shows } from '../../support/screen.ts';
import { draw, drawField, save } from './forms.ts';

const drawPair = () => draw([field('Title'), field('Slug', 'slug', { sourceField: 'Title' })]);
const ASKS = 'Type one in Latin letters';

test.for([
  ['Işık Kulübü, İzmir', 'isik-kulubu-izmir'],
  ['Νέα μαθήματα του Μαΐου', 'nea-mathimata-tou-maiou'],
  ['Урок физики', 'urok-fiziki'],
  ['Ђак, Қазақ', 'djak-qazaq'],
  ['Straße Łódź Ærø Việt', 'strasse-lodz-aero-viet'],
  ['درس ٣', 'drs-3'],
  ['Party 🎉', 'party'],
])('%s gives %s', async ([title, slug]) => {
  const { requests } = await drawPair();
  await box('Title').fill(title);
  await save();
  expect(requests[0].data.Slug).toBe(slug);
});

test.for(['数学', '数学 2026', 'שלום', '🎉'])('the title %s asks for a slug', async (title) => {
  const { requests } = await drawPair();
  await box('Title').fill(title);
  await shows(ASKS);
  await save();
  expect(requests).toEqual([]);
  await box('Slug').fill('maths');
  await save();
  expect(requests[0].data).toEqual({ Title: title, Slug: 'maths' });
});

test('the message goes when the title can be followed again', async () => {
  await drawPair();
  await box('Title').fill('数学 2026');
  await shows(ASKS);
  await box('Title').fill('Maths');
  await lacks(ASKS);
  await expect.element(box('Slug')).toHaveValue('maths');
});

test('typed letters that a slug cannot hold stay in sight, and are refused', async () => {
  const { sent } = await drawField('slug');
  await box('It').fill('a-数学');
  expect(await sent()).toBeUndefined();
  await shows(ASKS);
  await expect.element(box('It')).toHaveValue('a-数学');
});
