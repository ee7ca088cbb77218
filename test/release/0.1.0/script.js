// A plain script with no build step. The first part waits for Lodger; the second is pushed after it has drawn.
(window.lodger ||= []).push((lodger) => {
  const { React, schema, defineBlock, definePlugin, msg, controlClass, postJson } = lodger;
  const { Actions, Badges, Blocks, Button, Can, Cannot, Dialog, Icon, Link, Notice, Panel } = lodger;
  const { Branch, Currency, DateTime, Derive, Num, Plural, T, Var } = lodger;
  const { useActions, useAuth, useIsDark, useSave, useScope, useScopeKey, useService, useTranslation } = lodger;
  const h = React.createElement;

  const shelf = schema.shape({
    name: schema.text,
    title: schema.optional(schema.label),
    books: schema.number,
    isOpen: schema.flag,
    tone: schema.wordOr('info', ['info', 'warning']),
    loans: schema.map(schema.number),
    rest: schema.optional(schema.dictionary),
    actions: schema.list(schema.action),
  });

  function Shelf({ block: { data } }) {
    const { t } = useTranslation();
    const { run } = useActions();
    const { save, notice } = useSave('r1');
    const [said, say] = React.useState('');
    const [isOpen, setOpen] = React.useState(false);
    const facts = [
      [data.name, data.books + 1, data.isOpen, data.tone, data.loans.week].join(' '),
      [useAuth().user.name, useScope().campus, useScopeKey('campus'), useIsDark(), useService('host').name].join(' '),
      t('greeting', { name: 'Ada' }),
      t(msg('Shelf {name}', { name: data.name })),
      h(T, null, 'Kept by ', h(Var, { name: 'who' }, 'Grace')),
      h(T, null, h(Plural, { n: data.books, one: 'One book', other: 'Many books' })),
      h(T, null, h(Branch, { value: data.tone, info: 'Calm' })),
      h(T, null, 'A ', h(Derive, null, 'shelf')),
      h(Num, { value: 1234 }),
      h(Currency, { value: 2, currency: 'USD' }),
      h(DateTime, { value: '2026-06-15T12:00:00Z', options: { year: 'numeric' } }),
      h(React.Fragment, null, h(Can, { capability: 'lend' }, 'lends'), h(Cannot, { capability: 'buy' }, ', never buys')),
    ];
    const press = (label, act) => h(Button, { onClick: async () => say(JSON.stringify(await act())) }, label);
    return h(
      Panel,
      { className: 'p-4' },
      h('ul', { 'aria-label': 'Facts' }, ...facts.map((fact) => h('li', null, fact))),
      h(Icon, { name: 'shelf' }),
      h(Badges, { place: 'shelf', badges: [{ label: 'New shelf' }] }),
      h(Actions, { place: 'shelf', row: { id: 5 }, actions: data.actions }),
      h(Blocks, { blocks: [{ type: 'late_note', key: 'late', data: { text: 'Better late' } }] }),
      h(Link, { href: '/next' }, 'Next shelf'),
      press('Count', () => postJson('/count', { shelf: data.name })),
      press('Tidy', () => run({ target: { endpoint: '/tidy' } }, { by: 'author' })),
      press('Keep', () => save({ target: { endpoint: '/keep' } }, () => ({ books: data.books }))),
      h(Button, { onClick: () => setOpen(true) }, 'About'),
      isOpen && h(Dialog, { title: 'About shelves', onClose: () => setOpen(false) }, h(Notice, { tone: data.tone, title: 'Oak' })),
      notice,
      h('output', null, said),
    );
  }

  lodger.registerCellRenderer('shout', ({ value }) => `${value}!`);
  lodger.registerFieldComponent('upper', ({ value, onChange, control }) =>
    h('input', { ...control, className: controlClass, value, onChange: ({ target }) => onChange(target.value.toUpperCase()) }),
  );
  lodger.registerIcon('shelf', () => h('svg', { 'data-icon': 'shelf' }));
  lodger.registerLayout('aisle', ({ layout, renderBlock }) =>
    h('section', { 'aria-label': 'Aisle' }, ...layout.regions.content.map((block) => renderBlock(block))),
  );
  lodger.registerShell('hall', ({ contract, children }) => h('main', null, h('h1', null, `Hall of ${contract.page.title}`), children));

  definePlugin({
    name: 'shelves',
    version: '1.0.0',
    blocks: { shelf: defineBlock(shelf, Shelf) },
    messages: { en: { greeting: 'Hello, {name}' } },
    styles: 'output { letter-spacing: 2px }',
    regions(previous) {
      const lend = { id: 'lend', label: 'Lend', target: { kind: 'request', endpoint: '/shelves/{id}/lend' } };
      const data = { name: 'A', books: '12', isOpen: 1, tone: 'odd', loans: { week: '3' }, rest: [], actions: [lend] };
      return { ...previous, content: [{ type: 'shelf', key: 'shelf', data }, ...previous.content] };
    },
    actions: (previous, { place, row, toasts }) =>
      place === 'row' ? [...previous, { label: 'Measure', run: () => toasts.info(`Letters: ${row.title.length}`) }] : previous,
  });
});

function pushLateScript() {
  window.lodger.push(({ registerBlock }) => registerBlock('late_note', ({ block }) => block.data.text));
}
