const times = (count, make) => Array.from({ length: count }, (_, id) => make(id));
const rule = () => ({ field: 'city', operator: 'sounds_like', value: 'x' });

export const nestedRules = (depth) => ({
  rules: [rule()],
  groups: depth > 1 ? [nestedRules(depth - 1)] : [],
});

/** An editor, data that it cannot hold, and why. */
export const PAST_LIMITS = [
  ['condition_tree', nestedRules(9), 'Too many levels of groups. Maximum: 8.'],
  ['sentence_builder', { rules: times(501, rule) }, 'Too many rules. Maximum: 500.'],
  ['form_builder', { fields: times(201, (id) => ({ id })) }, 'Too many fields. Maximum: 200.'],
  ['flow_editor', { nodes: times(501, (id) => ({ id })) }, 'Too many steps. Maximum: 500.'],
  [
    'kanban_board',
    { columns: [{ id: 1, cards: times(5001, (id) => ({ id })) }] },
    'Too many cards. Maximum: 5,000.',
  ],
  ['kanban_board', { columns: [{ id: 1, cards: [{ id: 4 }, { id: '4' }] }] }, 'Two items have the id “4”.'],
];
