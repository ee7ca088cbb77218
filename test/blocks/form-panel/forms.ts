import { drawBlock } from '../../support/draw.tsx';
import { button } from '../../support/screen.ts';

export const formOf = (schema, more) => ({ action: '/save', schema, ...more });
export const draw = (schema, more, options) => drawBlock('form_panel', formOf(schema, more), options);
export const save = () => button('Save').click();
export const options = [
  { value: '5', label: 'Five' },
  { value: 6, label: 'Six' },
];
