// What a backend may send, and what Lodger stores. `npm run api` writes these reports again.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { createConverter } from '../../build/to-json-schema.ts';
import { lodger } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';
import { describeFields, schemaOf } from './fields.ts';
import { loadConstants } from './source.ts';

const source = await loadConstants({
  'fields/cells/graphs-reader.ts': ['progress', 'series'],
  'fields/cells/reader.ts': ['richStatus', 'annotated', 'links'],
  'fields/cells/pictures-reader.ts': ['person', 'image'],
  'blocks/dense-table/preferences.ts': ['preferences'],
  'blocks/editors/sentence-builder/reader.ts': ['estimate'],
  'blocks/form-panel/drafts.ts': ['stored'],
  'fields/names.ts': ['FIELD_COMPONENTS', 'FIELD_TYPES'],
  'check/block-remarks.ts': ['OWN_HINTS', 'blockRemarks'],
  'check/frame-notes.ts': ['SHELLS', 'TEMPLATES', 'COMMON_REGIONS', 'contractRemarks'],
  'cli/i18n/project/settings.ts': ['schema'],
  'content/document-bar/schema.ts': ['documentBar'],
  'contract/action.ts': ['action'],
  'contract/block.ts': ['blockHints'],
  'contract/condition.ts': ['condition'],
  'contract/form-errors.ts': ['formErrors'],
  'contract/label.ts': ['label'],
  'contract/navigation.ts': ['navigation'],
  'contract/panels.ts': ['help', 'adminTabs', 'searchSettings'],
  'contract/result.ts': ['actionResult', 'regionUpdate'],
  'contract/schema.ts': ['boolean', 'number', 'text'],
  'contract/shared-props.ts': ['auth', 'theme', 'flash'],
  'host/settings.ts': ['hostSettings'],
  'page/layouts/dashboard.tsx': ['WIDTHS'],
  'page/layouts/reader.ts': ['wizardMeta'],
  'page/panels/reader.ts': ['inspectorSettings', 'inspection', 'editorSettings', 'editable'],
  'page/search/reader.ts': ['searchAnswer'],
});

const matches = (text, name) => expect(text).toMatchFileSnapshot(`../../api/${name}`);
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function describeReaders(readers) {
  // contract.txt describes these.
  const common = ['action', 'boolean', 'condition', 'label', 'number', 'text'];
  const { convert, definitions } = createConverter(new Map(common.map((name) => [source[name], { name }])));
  return describeFields(mapValues(readers, convert), definitions);
}

test('contract fields', async () => {
  const { $defs, ...contract } = readJson('dist/schemas/page-contract.json');
  const named = Object.entries($defs).filter(([name]) => !/^choice\d+$/.test(name));
  await matches(describeFields({ contract, ...Object.fromEntries(named) }, $defs), 'contract.txt');
});

test('`meta` keys, shared props, panels and answers', async () => {
  const metaOf = (kind, entriesByName) =>
    Object.fromEntries(
      Object.entries(entriesByName).map(([name, entries = {}]) => [
        `${kind}(${name}).meta`,
        v.object(mapValues(entries, (entry) => (entry.type === 'unknown' ? v.optional(entry) : entry))),
      ]),
    );
  const layoutMetas = mapValues(source.TEMPLATES, ({ meta }) => meta);
  layoutMetas.dashboard = {
    ...layoutMetas.dashboard,
    asideWidth: v.optional(v.picklist(Object.keys(source.WIDTHS))),
  };
  // No schema names these two, so `lodger check` is asked whether they are read.
  const ifRead = (key, remarksOn) =>
    v.object(remarksOn({ [key]: true }).length === 0 ? { [key]: v.optional(v.unknown()) } : {});
  const readers = {
    'block.meta': v.union([
      source.blockHints,
      ifRead('polling', (meta) => source.blockRemarks({ type: 'link_list', meta }, {})),
    ]),
    'layout.meta': ifRead('fullBleed', (meta) =>
      source.contractRemarks({}, { layout: { template: 'stack', meta } }),
    ),
    ...metaOf('block', source.OWN_HINTS),
    ...metaOf('layout', layoutMetas),
    'layout(wizard).meta': source.wizardMeta,
    'block(document_bar).data': source.documentBar,
    'cell(annotated)': source.annotated,
    'cell(image)': source.image,
    'cell(person)': source.person,
    'cell(link_group)': source.links,
    'cell(progress)': source.progress,
    'cell(rich_status)': source.richStatus,
    'cell(sparkline)': source.series,
    'props.admin_tabs': source.adminTabs,
    'props.auth': source.auth,
    'props.editablePanel': source.editorSettings,
    'props.errors': source.formErrors,
    'props.flash': source.flash,
    'props.help': source.help,
    'props.inspector': source.inspectorSettings,
    'props.lodgerHost': source.hostSettings,
    'props.lodgerSearch': source.searchSettings,
    'props.navigation': source.navigation,
    'props.theme': source.theme,
    'answer(action)': source.actionResult,
    'answer(editablePanel)': source.editable,
    'answer(estimate)': source.estimate,
    'answer(inspector)': source.inspection,
    'answer(search)': source.searchAnswer,
    'fragment(region)': source.regionUpdate,
  };
  await matches(describeReaders(readers), 'props.txt');
});

test('the names of built-in parts', async () => {
  const { registerDefaults, resolveLayout, resolveShell } = await import(resolve('dist/index.js'));
  const plugins = [
    ...Object.values(await import(resolve('dist/blocks.js'))),
    (await import(resolve('dist/content.js'))).content,
  ];
  const fromPlugins = (kind) => plugins.flatMap((plugin) => Object.keys(plugin[kind] ?? {}));
  registerDefaults();
  const names = {
    block: fromPlugins('blocks'),
    cell: [...source.FIELD_TYPES, ...fromPlugins('cells')],
    field: [...source.FIELD_COMPONENTS, ...fromPlugins('fields')],
    layout: Object.keys(source.TEMPLATES).filter(resolveLayout),
    plugin: plugins.map(({ name }) => name),
    region: [
      ...source.COMMON_REGIONS,
      ...Object.values(source.TEMPLATES).flatMap(({ regions = [] }) => regions),
    ],
    shell: source.SHELLS.filter(resolveShell),
  };
  const lines = Object.entries(names).flatMap(([kind, all]) => all.map((name) => `${kind} ${name}\n`));
  await matches([...new Set(lines.map(String))].sort().join(''), 'names.txt');
});

test('stored shapes', async () => {
  const project = scratch({
    'src/main.ts': `import { msg } from 'lodger/i18n'; msg('Open', {}, { context: 'A verb', maxChars: 40 });`,
  });
  expect(lodger(['i18n', 'extract'], project).status).toBe(0);
  expect(lodger(['i18n', 'translate', '--pseudo', 'accented'], project).status).toBe(0);
  const written = {
    'catalogue(notes)': readJson(project, 'locales/en.notes.json'),
    'catalogue(state)': readJson(project, 'locales/en-XA.state.json'),
  };
  const readers = {
    'localStorage(draft)': source.stored,
    'localStorage(table)': source.preferences,
    'settings(lodger.i18n.json)': v.object(source.schema.entries),
  };
  await matches(describeFields(mapValues(written, schemaOf)) + describeReaders(readers), 'stored.txt');
});
