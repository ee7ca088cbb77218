// Each row edits a report of the release. With a third text the edit must be refused in those words; without, it must pass.
import { beforeAll, describe, expect, test } from 'vitest';
import { COMPARERS, releasedReport } from './compare/index.ts';
import { compareTypes } from './compare/types.ts';

const EDITS = {
  'commands.txt': [
    [/Usage: lodger preview.*/, '', 'lodger preview is gone'],
    [/ +lodger init moodle.*/, '', 'lodger init moodle is gone'],
    [/--force/g, '', 'lodger i18n export --force is gone'],
    ['pot|po|jed', 'pot|po', 'lodger i18n export --format jed is gone'],
    ['[--force]', '[--force] [--quiet]'],
    ['Reload the browser to see an edit.', 'An edit shows at once.'],
  ],
  'contract.txt': [
    [/^action\.icon: .*/m, '', 'action.icon is gone'],
    [/^(action\.intent: .*)"ghost" \| /m, '$1', 'action.intent no longer takes "ghost"'],
    ['action.icon: <text>', 'action.icon: <number>', 'action.icon no longer takes <text>'],
    ['action.icon:', 'action.icon!:', 'action.icon is now required'],
    [/$/, 'action.hint!: <text>', 'action.hint is now required'],
    [/$/, 'action.hint: object\naction.hint.text!: <text>'],
    ['block.key!:', 'block.key:'],
  ],
  'props.txt': [
    [/^block\.meta\.lazyProp.*/m, '', 'block.meta.lazyProp is gone'],
    [/^layout\.meta\.fullBleed.*/m, '', 'layout.meta.fullBleed is gone'],
    [/^props\.inspector\.width.*/m, '', 'props.inspector.width is gone'],
    [/^props\.lodgerHost\.appUrl.*/m, '', 'props.lodgerHost.appUrl is gone'],
    [/$/, 'props.lodgerHost.owner: <text>'],
  ],
  'stored.txt': [[/^localStorage\(table\)\.compact.*/m, '', 'localStorage(table).compact is gone']],
  'names.txt': [
    ['cell sparkline\n', '', 'cell sparkline is gone'],
    [/$/, 'field signature'],
  ],
  'script.txt': [['useSave\n', '', 'useSave is gone']],
  'storage.txt': [
    ['lodger-table ', 'lodger-grid ', 'the key "lodger-table " is gone'],
    ['"table":', '"grid": "lodger-grid ", "olderTable":'],
  ],
  'php.txt': [
    ['Lodger\\Upload\n', 'Lodger\\File\n', 'Lodger\\Upload is gone'],
    ['  ids(): array\n', '', 'Lodger\\Request::ids() is gone'],
    ['  $reason: string\n', '', 'Lodger\\Refusal::$reason is gone'],
    ['  is RuntimeException\n', '', 'Lodger\\Refusal as a RuntimeException is gone'],
    ['static back', 'back', 'Lodger\\Redirect::back() is no longer static'],
    ['to(string $url)', 'to(string $address)', 'Lodger\\Redirect::to() has lost $url'],
    ['to(string $url)', 'to(string $url, int $status)', 'Lodger\\Redirect::to() now requires $status'],
    ['json(mixed', 'json(array', 'Lodger\\Response::json() no longer takes mixed for $data'],
    ['$perPage = 25', '$perPage = 10', 'Lodger\\TableQuery::__construct() has another default for $perPage'],
    ['method(): string', 'method(): ?string', 'Lodger\\Request::method() gives ?string, not string'],
    ['to(string $url)', "to(Stringable|string $url, string $note = 'a, b')"],
    ['The list has changed, so', 'The rows have changed, so'],
    ['  ids(): array\n', '  ids(): array\n  key(): string\n'],
  ],
};

const TYPE_EDITS = [
  [' ./vite', '', 'the entry ./vite is gone'],
  ['        useSave,\n', '', 'lodger: useSave is gone'],
  ['        CellProps,\n', '', 'lodger: CellProps is gone'],
  ['    strictMode?: boolean;\n', '', 'lodger: AppOptions.strictMode is gone'],
  ['strictMode?:', 'strictMode:', 'lodger: AppOptions.strictMode is now required'],
  ['strictMode?:', 'id: string; strictMode?:', 'lodger: AppOptions.id is now required'],
  ['mount?: string | HTMLElement', 'mount?: HTMLElement', 'lodger: AppOptions.mount no longer takes string'],
  [/ +stopPlugin: .*/, '', 'lodger: createApp() result.stopPlugin is gone'],
  ['    busy?: boolean;\n', '', 'lodger: Button() input.busy is gone'],
  ['    ghostDanger: string;\n', '', 'lodger: Button() input.intent no longer takes "ghostDanger"'],
  ['        remember?: boolean;\n', '', 'lodger: BlockProps.block.remember is gone'],
  ['activeFilterTab?: string | number | undefined;', '', 'lodger: PageContract.page.activeFilterTab is gone'],
  [
    "'failed' | 'cancelled'",
    "'failed'",
    'lodger: useActions() result.run() result is never "cancelled" any more',
  ],
  [
    'useIsDark(): boolean',
    'useIsDark(): boolean | undefined',
    'lodger: useIsDark() result may now be undefined',
  ],
  ['useIsDark()', 'useIsDark(app: object)', 'lodger: useIsDark() app is now required'],
  [', signal?: AbortSignal)', ')', 'lodger: postJson() signal is gone'],
  ['CellProps<TValue = unknown>', 'CellProps<TValue>', 'lodger: CellProps takes other type arguments'],
  ['strictMode?:', 'embedded?: boolean; strictMode?:'],
  ['    stopPlugin:', '    unmount: () => void;\n    stopPlugin:'],
  ['    setLocale:', '    dispose: () => void;\n    setLocale:'],
  ['        remember?: boolean;\n', '        remember?: boolean;\n        owner: string;\n'],
  ['useIsDark()', 'useIsDark(app?: object)'],
  ['onError?: (error: unknown)', 'onError?: (error: unknown, place: string)'],
  ["'failed' | 'cancelled'", "'failed' | 'cancelled' | 'unknown'"],
  ['        useSave,\n', '        useSave,\n        useSave as useSaver,\n'],
  [/\b(Plugins|VisitRequest|SentRequest|Saver)\b/g, 'Other$1'],
  [`'common.back': "Back";`, `'common.previous': "Go back"; readonly 'common.new': "New";`],
  ['"min-h-8 rounded-md', '"min-h-9 rounded-lg'],
];

function edited(name, [from, to]) {
  const report = releasedReport(name).replace(from, to);
  if (report === releasedReport(name)) throw new Error(`${name} does not hold ${from}.`);
  return report;
}

const titleOf = ([from, to, fault]) => (fault ? `refused: ${fault}` : `passed: ${from} to ${to}`);
const verdictOn = ([, , fault]) => (fault ? expect.arrayContaining([fault]) : []);

describe.for(Object.keys(EDITS))('%s', (name) => {
  for (const edit of EDITS[name])
    test(titleOf(edit), () => {
      expect(COMPARERS[name](releasedReport(name), edited(name, edit))).toEqual(verdictOn(edit));
    });
});

describe('types.txt', () => {
  let faults;
  // All in one program, which reads React's types once.
  beforeAll(() => {
    faults = compareTypes(
      releasedReport('types.txt'),
      ...TYPE_EDITS.map((edit) => edited('types.txt', edit)),
    );
  }, 120_000);
  for (const [index, edit] of TYPE_EDITS.entries())
    test(titleOf(edit), () => expect(faults[index]).toEqual(verdictOn(edit)));
});
