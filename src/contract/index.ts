// The entry `lodger/schema`: the readers that the built-in blocks are made of. They are Valibot schemas.
export { optional, type InferOutput as Infer } from 'valibot';
export { action } from './action.ts';
export { label } from './label.ts';
export { dictionary, flag, list, map, number, shape, text, wordOr } from './schema.ts';
