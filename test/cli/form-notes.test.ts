import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { field } from '../support/contracts.ts';
import { scratch } from '../support/scratch.ts';

const check = (schema, values) =>
  lodger(['check', 'x.form_panel.json'], scratch({ 'x.form_panel.json': { schema, values } })).stdout;
const repeater = (...schema) => field('lines', 'repeater', { schema });
const shownBy = (source) => field('b', 'text', { visible_when: { field: source } });

test.for([
  [[repeater(field('a', 'txet'))], {}, 'Did you mean "text"?'],
  [[repeater(field('a', 'int', { requird: 1 }))], {}, 'Did you mean "required"?'],
  [[repeater(shownBy('gone'))], {}, 'depends on "gone"'],
  [[repeater()], {}, 'no `schema`'],
  [[field('room', 'select', { optionsHref: '/rooms?site={site}' })], {}, 'depends on "site"'],
  [[field('key', 'stored_secret')], { key: 'hush' }, 'Send true or false'],
])('`lodger check` notes %j', ([schema, values, note]) => {
  expect(check(schema, values)).toContain(note);
});

test('an item may depend on its own fields and on the form’s', () => {
  const schema = [field('site'), repeater(field('a'), shownBy('a'), { ...shownBy('site'), key: 'c' })];
  expect(check([{ kind: 'tabs', children: [{ label: 'One', children: schema }] }])).toBe(
    check([field('site')]),
  );
});
