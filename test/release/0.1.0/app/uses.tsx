// Only type-checked: the exports that the app in src/ has no use for.
import * as lodger from 'lodger';
import type { Action, Appearance, BlockDescriptor, EffectiveTheme, Label, Plugin, Services } from 'lodger';
import * as blocks from 'lodger/blocks';
import * as content from 'lodger/content';
import { deserializeDocument, DocumentError, serializeDocument } from 'lodger/content/serialize';
import type { DocumentOptions, Serializer } from 'lodger/content/serialize';
import { activate, createI18n, defineMessages, derive, messageId, msg, t } from 'lodger/i18n';
import type { Adapter, Catalogue, Format, Message, Messages, Scope } from 'lodger/i18n';
import { createLocaleRouter, negotiateLocale, readMessages } from 'lodger/i18n/server';
import * as schema from 'lodger/schema';
import preset from 'lodger/tailwind';
import { blockConformance, renderBlock, renderPage } from 'lodger/testing';
import type { ReactNode } from 'react';

export const builtIn: Plugin[] = [
  blocks.actionGrid, blocks.activityTimeline, blocks.cardGrid, blocks.chart, blocks.conditionTree, blocks.denseTable,
  blocks.detailPanel, blocks.emptyState, blocks.flowEditor, blocks.formBuilder, blocks.formPanel, blocks.kanbanBoard,
  blocks.linkList, blocks.markdownPanel, blocks.metricCard, blocks.sentenceBuilder, blocks.statusStrip, blocks.tabs,
  blocks.workflowProgress,
];

const card = schema.shape({
  title: schema.label,
  note: schema.optional(schema.text),
  isOpen: schema.flag,
  sizes: schema.map(schema.number),
  actions: schema.list(schema.action),
  tone: schema.wordOr('calm', ['calm', 'loud']),
  rest: schema.dictionary,
});
type Card = schema.Infer<typeof card>;
export const read = (data: Card): [Label, string | undefined, boolean, Record<string, number>, Action[], 'calm' | 'loud'] => [
  data.title, data.note, data.isOpen, data.sizes, data.actions, data.tone,
];

const texts = defineMessages({ rooms: { count: '{count} rooms', title: 'Rooms' } });
const typed = createI18n<typeof texts>({ messages: { en: texts } });
export const counted: string = typed.t('rooms.count', { count: 2 });
export const below: string = typed.scope({ prefix: 'rooms' }).t('title');
// @ts-expect-error There is no such key.
typed.t('rooms.missing');
// @ts-expect-error The message needs `count`.
typed.t('rooms.count');
// @ts-expect-error An option keeps its type.
void lodger.createApp({ strictMode: 'yes' });

export async function translate(request: Request, catalogue: Catalogue): Promise<[string, Format, Message]> {
  const messages: Messages = { ...(await readMessages('texts')), de: catalogue };
  const adapter: Adapter = { translate: (key, _values, { locale, namespace }) => `${namespace}.${key}.${locale}` };
  const i18n = createI18n({ messages, adapter, locale: negotiateLocale(request, ['en', 'de']), timeZone: 'UTC' });
  await activate(i18n);
  await lodger.startI18n(i18n, { locale: 'de' });
  i18n.on('missing', ({ key, locale }) => console.warn(key, locale))();
  const scope: Scope = (await createLocaleRouter(i18n, { prefix: 'unless-default' }).route(request)).i18n;
  return [t(messageId('Open', { context: 'verb' })) + derive('room'), scope.format, msg('Hello {name}', { name: 'Ada' })];
}

export function roundTrip(lesson: { title: string }): { title: string } | string[] {
  const code: Serializer & content.Serializer = { serialize: ({ text }) => ({ content: text }), deserialize: (_, original) => original };
  const options: DocumentOptions & content.DocumentOptions = { serializers: { code }, htmlFields: ['body'], stopFields: ['id'], stopTypes: ['image'] };
  try {
    return content.deserializeDocument(content.serializeDocument(lesson), deserializeDocument(serializeDocument(lesson, options), lesson, options));
  } catch (error) {
    return error instanceof DocumentError || error instanceof content.DocumentError ? [...error.missing, ...error.unknown, ...error.damaged] : [];
  }
}

export async function check(block: BlockDescriptor): Promise<unknown[]> {
  const drawn = await renderBlock(block, { plugins: builtIn, props: {}, url: '/', onVisit: ({ url }) => (url ? 'done' : 'failed') });
  await drawn.update(block, { props: { locale: 'de' } });
  drawn.unmount();
  await Promise.all(Object.values(blockConformance(block)).map((run) => run()));
  const { root, errors } = await renderPage({}, { mount: document.body });
  return [root.textContent, errors, drawn.requests[0]?.method, lodger.validatePageContract({})?.[0]?.path];
}

export function theme(): [Appearance, EffectiveTheme, string | undefined] {
  lodger.initDir();
  lodger.onSystemThemeChange(() => lodger.applyTheme('dark'))();
  return [lodger.cycleAppearance(), lodger.getEffectiveTheme(lodger.getStoredAppearance()), preset.theme.extend.colors.primary];
}

export const resolved = [lodger.resolveBlock('tabs'), lodger.resolveIcon('x'), lodger.resolveLayout('stack'), lodger.resolveShell('auth')];
export const inEuros = ({ prices }: Services): string => prices.inEuros(1);

export function Everything(): ReactNode {
  const { save, notice, isInConflict } = lodger.useSave('1', { message: 'Stale', mine: 'Mine', theirs: 'Theirs' });
  const { t: say } = lodger.useTranslation<typeof texts, 'rooms'>({ prefix: 'rooms' });
  const scope: Record<string, unknown> = lodger.useScope();
  return (
    <lodger.SharedPropsProvider props={scope} url="/" onVisit={async ({ method, data, only }) => void [method, data, only]}>
      <lodger.Dialog title={say('title')} side="end" width={400} onClose={() => void save({ id: 'save' }, () => ({}))}>
        <lodger.Notice tone="warning" title="Note" role="status" control={notice}>{isInConflict}</lodger.Notice>
        <lodger.Actions place="card" row={{ id: 1 }} actions={[{ label: 'Go', run: ({ row, selection }) => [row, selection] }]} />
        <lodger.Badges place="card" badges={[{ label: { key: 'new', domain: 'desk' }, variant: 'info' }]} />
        <lodger.LanguageSwitcher locales={['en', 'de']} onChange={(locale) => locale.length} />
        <lodger.Branch value="a" a={<lodger.Num value={1} />} />
        <lodger.Blocks blocks={[]} />
        <lodger.Derive>room</lodger.Derive>
      </lodger.Dialog>
    </lodger.SharedPropsProvider>
  );
}
