import { describe, expect, test } from 'vitest';
import { findingsOf } from '../../src/check/findings.ts';
import { hasPhp, sent } from './php.ts';

describe.skipIf(!hasPhp)('the PHP builders', () => {
  test('make a contract, which a page completes', () => {
    const contract = `Contract::make('Posts')->subtitle('All')->breadcrumb('Home', '/')->breadcrumb('Posts')
      ->actions(['id' => 'add', 'label' => 'Add', 'href' => '/add'], null)
      ->layout(Layout::dashboard()->asideWidth('wide')
        ->metrics(Block::metricCard('posts')->label('Posts')->value(3))
        ->content(Block::chart('months')->title('Months')->lazyProp('months'), Block::custom('map', 'where', ['zoom' => 2])))`;
    const expected = {
      version: '1',
      shell: 'product',
      page: {
        key: '/posts',
        title: 'Posts',
        subtitle: 'All',
        breadcrumbs: [{ label: 'Home', href: '/' }, { label: 'Posts' }],
        actions: [{ id: 'add', label: 'Add', href: '/add' }],
      },
      layout: {
        template: 'dashboard',
        meta: { asideWidth: 'wide' },
        regions: {
          metrics: [{ type: 'metric_card', key: 'posts', data: { label: 'Posts', value: 3 } }],
          content: [
            { type: 'chart', key: 'months', title: 'Months', meta: { lazyProp: 'months' } },
            { type: 'map', key: 'where', data: { zoom: 2 } },
          ],
        },
      },
    };
    for (const given of [contract, `fn () => ${contract}`])
      expect(sent(`return (new Page(${given}))->props('/posts');`)).toEqual({ contract: expected });
  });

  test('send nothing that the readers refuse or pass over, with every option set', () => {
    const pages = sent(`return require 'test/builders/every-option.php';`);
    expect(pages).toHaveLength(5);
    for (const props of pages) {
      expect(props.contract.layout.regions.content).toHaveLength(18);
      const { faults, notes } = findingsOf({ component: 'Page', props, pathInFile: (path) => path });
      // The samples name nothing in the rows.
      expect(
        [...faults, ...notes].filter(({ message }) => !/^No row has|cannot be selected$/.test(message)),
      ).toEqual([]);
    }
  });

  test('stand inside arrays, and take arrays and lists', () => {
    const { contract } =
      sent(`return (new Page(['page' => ['title' => 'T'], 'layout' => Layout::split()->aside([
      3 => ['type' => 'dense_table', 'key' => 'a', 'data' => ['columns' => [Column::make('x')]]],
      5 => Block::table('b')->columns([['key' => 'y'], Column::make('z')->sortable()], [])->rows([7 => (object) ['y' => 1]]),
    ])]))->props('/');`);
    expect(contract.layout).toEqual({
      template: 'split',
      regions: {
        aside: [
          { type: 'dense_table', key: 'a', data: { columns: [{ key: 'x' }] } },
          {
            type: 'dense_table',
            key: 'b',
            data: { columns: [{ key: 'y' }, { key: 'z', sortable: true }], rows: [{ y: 1 }] },
          },
        ],
      },
    });
  });

  test('give a copy, drop an option for null, and turn a Stringable into text', () => {
    const columns = sent(`$base = Column::make('a', new class { function __toString() { return 'A'; } });
      return [$base->label(null)->with(['own' => 1]), $base];`);
    expect(columns).toEqual([
      { key: 'a', own: 1 },
      { key: 'a', label: 'A' },
    ]);
  });

  test('give a block’s data alone, with a list replaced whole', () => {
    const data = sent(`return Block::table('a')->title('T')->rows([['id' => 1], ['id' => 2]])->perPage(5)
      ->data(['rows' => [['id' => 3]], 'options' => ['searchable' => false]])->toData();`);
    expect(data).toEqual({ rows: [{ id: 3 }], options: { perPage: 5, searchable: false } });
  });

  test('fill the regions of an app’s own template', () => {
    expect(
      sent(`return Layout::custom('grid')->region('a.b', Block::tabs('t'))->meta(['gap' => 2]);`),
    ).toEqual({
      template: 'grid',
      regions: { 'a.b': [{ type: 'tabs', key: 't' }] },
      meta: { gap: 2 },
    });
  });

  test.for([
    [
      `Column::make('a')->variant('staus')`,
      'Column::variant() does not take "staus". Did you mean "status"?',
    ],
    [`Column::make('a')->statusMap(['late' => 'warn'])`, 'Did you mean "warning"?'],
    [`Column::make('a')->editable('selct')`, 'Did you mean "select"?'],
    [`Block::chart('a')->chartType('Bars')`, 'Did you mean "bar"? It takes line, bar, area, pie.'],
    [`Contract::make('A')->badge('New', 'sucess')`, 'Did you mean "success"?'],
    [`Layout::stack()->aside()`, 'undefined method'],
  ])('refuse %s', ([code, message]) => {
    expect(() => sent(`return ${code};`)).toThrow(message);
  });

  test.for([
    `Filter::multiselect('state', 'State', ['Off', 'On'])`,
    `['key' => 'state', 'type' => 'multiselect', 'options' => [['value' => 0], ['value' => 1]]]`,
    `['key' => 'state', 'type' => 'multiselect', 'options' => [1 => 'On', 0 => 'Off']]`,
  ])('TableQuery holds a request to the options of %s', (filter) => {
    const applied =
      sent(`$view = new TableQuery(new Request([], ['filter' => ['state' => '1,9']], []), filters: [${filter}]);
      return Block::table('a')->data($view->data(0))->toData()['filters']['applied'];`);
    expect(applied).toEqual({ state: ['1'] });
  });
});
