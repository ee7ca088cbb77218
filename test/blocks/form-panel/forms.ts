import { field } from '../../support/contracts.ts';
import { drawBlock } from '../../support/draw.tsx';
import { button } from '../../support/screen.ts';

export const formOf = (schema, more) => ({ action: '/save', schema, ...more });
export const draw = (schema, more, options) => drawBlock('form_panel', formOf(schema, more), options);
export const save = () => button('Save').click();
export const options = [
  { value: '5', label: 'Five' },
  { value: 6, label: 'Six' },
];

/** Draws one field. `sent()` saves, and gives the value that went. */
export async function drawField(component, props, value, more, data) {
  const { requests, root } = await draw(
    [field('It', component, props)],
    { values: { It: value }, ...data },
    more,
  );
  return { root, requests, sent: () => save().then(() => requests.at(-1)?.data.It) };
}
