import type { Preview } from '@storybook/react-vite';
import { registerDefaults, registerShell, setAppearance } from 'lodger';
import { toast } from 'sonner';
import { configure, expect, fn } from 'storybook/test';
import { LOCALES } from '../mock/i18n/translate.ts';
import { ownText } from '../stories/support/own-text.ts';
import { BareShell, localeOf, Stage } from '../stories/support/stage.tsx';
import '../src/styles/document.css';
import { LOOKS, showLook } from '../test/support/looks.ts';

registerDefaults();
registerShell('bare', BareShell);
// Blocks load on demand, and the first load is slow on a small machine.
configure({ asyncUtilTimeout: 20_000 });

const languages = Object.entries(LOCALES).map(([value, { name }]) => ({ value, title: name }));
const directions = [
  { value: 'auto', title: 'Direction of the language' },
  { value: 'ltr', title: 'Left to right' },
  { value: 'rtl', title: 'Right to left' },
];
const themes = [
  { value: 'light', title: 'Light' },
  { value: 'dark', title: 'Dark' },
];

export default {
  globalTypes: {
    theme: { description: 'Theme', toolbar: { icon: 'contrast', items: themes, dynamicTitle: true } },
    direction: {
      description: 'Direction',
      toolbar: { icon: 'transfer', items: directions, dynamicTitle: true },
    },
    locale: { description: 'Language', toolbar: { icon: 'globe', items: languages, dynamicTitle: true } },
  },
  initialGlobals: { theme: 'light', direction: 'auto', locale: 'en' },
  args: { onVisit: fn().mockName('onVisit') },
  parameters: {
    layout: 'fullscreen',
    // axe leaves this WCAG 2.2 rule off by default.
    a11y: { test: 'error', config: { rules: [{ id: 'target-size', enabled: true }] } },
    viewport: { options: { phone: { name: '360 px', styles: { width: '360px', height: '720px' } } } },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Introduction',
          'Pages',
          'Blocks',
          'Custom block',
          'Plugins',
          'Content',
          'Providers',
          'Theme',
        ],
      },
    },
  },
  // The toolbar plays the host: it marks the document, and Lodger follows.
  async beforeEach({ globals }) {
    await ownText.setLocale(localeOf(globals));
    const html = document.documentElement;
    html.dataset.theme = String(globals.theme);
    html.lang = localeOf(globals);
    html.dir =
      globals.direction === 'auto' ? LOCALES[localeOf(globals)].direction : String(globals.direction);
    for (const key of ['middag-dir', 'middag-locale']) localStorage.removeItem(key);
    setAppearance('system');
    // sonner keeps its toasts outside React, and would show them again in the next story.
    return () => void toast.dismiss();
  },
  // The accessibility addon checks a story as it is shown. As a test, it is checked in the other looks too.
  async afterEach({ canvasElement }) {
    if (import.meta.env.MODE !== 'test') return;
    const { default: axe } = await import('axe-core');
    const { dataset, dir } = document.documentElement;
    const shown = { theme: dataset.theme ?? 'light', dir };
    for (const look of LOOKS) {
      await showLook(look);
      const { violations } = await axe.run(canvasElement, {
        runOnly: look.rules,
        resultTypes: ['violations'],
      });
      await expect(
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${look.name}: ${id}: ${html}`)),
      ).toEqual([]);
    }
    await showLook(shown);
  },
  decorators: [
    (Story, { args, globals, loaded, viewMode, parameters }) =>
      parameters.isStaged === false ? (
        <Story />
      ) : (
        <Stage {...args} {...loaded} locale={localeOf(globals)} fillsWindow={viewMode === 'story'}>
          <Story />
        </Stage>
      ),
  ],
} satisfies Preview;
