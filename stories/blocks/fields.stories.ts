import { ContractPage } from 'lodger';
import { expect, waitFor } from 'storybook/test';
import { field } from '../../mock/pages/parts.ts';
import { blockStory, ui, type Story } from '../support/story.ts';

export default { title: 'Blocks/Form fields', component: ContractPage };

/** The field filled in, empty, and disabled. Saving must send the value back as it came. */
function states(component: string, label: string, value: unknown, props?: object): Story {
  const schema = [
    field('filled', component, label, { ...props }),
    field('empty', component, `${label}, empty`, { ...props, helpText: 'A line of help.' }),
    field('disabled', component, `${label}, disabled`, { ...props, disabled: true }),
  ];
  const data = { action: '/save', schema, values: { filled: value, disabled: value } };
  return blockStory({ type: 'form_panel', key: component, data }, async (context) => {
    const { args, canvas, canvasElement, userEvent } = context;
    await waitFor(() => expect(canvasElement.querySelector('[aria-busy=true]')).toBeNull(), {
      timeout: 20_000,
    });
    await userEvent.click(canvas.getByRole('button', { name: ui(context, 'form.submit') }));
    const sent = expect.objectContaining(value === undefined ? {} : { filled: value });
    await waitFor(() => expect(args.onVisit).toHaveBeenCalledWith(expect.objectContaining({ data: sent })));
  });
}

const options = ['Crime', 'Poetry', 'Travel'].map((label) => ({ value: label.toLowerCase(), label }));
const readers = [{ value: '4', label: 'Ines Prado', subtitle: 'Harbour Street' }];
const inMarch = {
  period: 'day',
  operator: 'between',
  startDate: '2031-03-04T12:00:00Z',
  endDate: '2031-03-25T12:00:00Z',
};

export const Text = states('text', 'Title', 'Winter Bees');
export const Email = states('email', 'Email', 'ines@example.org');
export const Url = states('url', 'Website', 'https://example.org');
export const Password = states('password', 'Password', 'correct horse');
export const Textarea = states('textarea', 'Note', 'Spine mended.\nCover still loose.');
export const Color = states('color', 'Label colour', '#3366cc');
export const Slug = states('slug', 'Address', 'winter-bees', { prefix: 'example.org/books/' });
export const Otp = states('otp', 'Code', '481516', { groupSize: 3 });
export const Int = states('int', 'Copies', 3, { min: 0 });
export const Float = states('float', 'Weight', 0.75);
export const Currency = states('currency', 'Price', 1234.5, { currency: 'EUR' });
export const Slider = states('slider', 'Wear', 40);
export const RangeSlider = states('slider', 'Ages', [8, 12], { multiple: true, max: 18 });
export const Rating = states('rating', 'Rating', 4);
export const Select = states('select', 'Shelf', 'poetry', { options });
export const NativeSelect = states('native_select', 'Shelf', 'poetry', { options });
export const Radio = states('radio', 'Shelf', 'poetry', { options });
export const Multiselect = states('multiselect', 'Shelves', ['poetry'], { options });
export const LongMultiselect = states('multiselect', 'Shelves', ['poetry', 'travel'], {
  options,
  variant: 'combobox',
});
export const Autocomplete = states('autocomplete', 'Shelf', 'poetry', { options });
export const EntityPicker = states('entity_picker', 'Reader', '4', { options: readers });
export const Tags = states('tags', 'Subjects', ['bees', 'winter']);
export const Checkbox = states('checkbox', 'Large print', true);
export const Switch = states('switch', 'On display', true);
export const Day = states('date', 'Due', '2031-03-04');
export const DateAndTime = states('datetime', 'Pick-up', '2031-03-04T15:30');
export const Time = states('time', 'Opens', '09:30');
export const Duration = states('duration', 'Loan', 1_209_600);
export const DateRange = states('date_range', 'Exhibition', inMarch);
export const Phone = states('phone', 'Phone', '+442079460958');
export const TaxId = states('document', 'Tax id', '529.982.247-25', { documentType: 'pt-BR' });
export const Upload = states(
  'file',
  'Cover',
  { url: '/covers/bees.png', size: 48_000 },
  { accept: 'image/*' },
);
export const RichText = states(
  'richtext',
  'Blurb',
  '<p>A year among <strong>hives</strong>.</p><ul><li><p>Signed</p></li></ul>',
);
export const AddedFiles = states('file', 'Scans', ['/scans/front.png', '/scans/back.png'], {
  multiple: true,
  append: true,
});
export const Consent = states('consent', 'The borrower accepts the lending rules', true, { required: false });
export const KeyValue = states('key_value', 'Catalogue marks', { Dewey: '638.1', Edition: 'Second' });
export const Repeater = states(
  'repeater',
  'Copies',
  [
    { id: 1, mark: 'FIC-2207', shelf: 'poetry', price: 14.5 },
    { id: 2, mark: 'FIC-2208', shelf: 'travel', price: 9 },
  ],
  {
    itemLabel: 'Copy',
    addLabel: 'Add a copy',
    max: 5,
    schema: [
      field('mark', 'text', 'Shelf mark', { required: true }),
      field('shelf', 'select', 'Shelf', { options }),
      field('price', 'currency', 'Price', { currency: 'EUR' }),
    ],
  },
);
/** The server says only whether one is set, and a kept one is left out of the request. */
export const StoredSecret = blockStory(
  {
    type: 'form_panel',
    key: 'secret',
    data: {
      action: '/save',
      schema: [
        field('set', 'stored_secret', 'Catalogue key'),
        field('unset', 'stored_secret', 'Mail password'),
      ],
      values: { set: true, unset: false },
    },
  },
  async (context) => expect(await context.canvas.findByText(ui(context, 'form.secret.stored'))).toBeVisible(),
);
export const InTabs = blockStory(
  {
    type: 'form_panel',
    key: 'book',
    data: {
      action: '/save',
      schema: [
        {
          kind: 'tabs',
          children: [
            { id: 'book', label: 'Book', children: [field('title', 'text', 'Title')] },
            { id: 'lending', label: 'Lending', children: [field('days', 'int', 'Days')] },
          ],
        },
      ],
      errors: { days: 'Choose at most 28 days.' },
    },
  },
  async ({ canvas }) => expect(await canvas.findAllByRole('tab')).toHaveLength(2),
);
export const Hidden = states('hidden', 'Revision', 7);
export const Static = states('static', 'Shelf mark', 'FIC-2207');
export const Header = states('header', 'Lending', undefined);
