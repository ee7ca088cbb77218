import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { createServer } from 'vite';
import { lodgerI18n } from '../../src/cli/vite/index.ts';
import { writeFolder } from '../support/folder.ts';

const main = (extra) => `import { activate, createI18n, t } from 'lodger/i18n';
import de from '../locales/de.json';
await activate(createI18n({ locale: 'de', messages: { de } }));
const name = 'Ana';
setInterval(() => (document.querySelector('p').textContent = t(\`Hello \${name}\`) + ' / ' + t('Bye ' + name)), 20);
${extra}`;

test('the Vite plugin gives `t` variables, extracts as you edit, and reloads catalogues in place', async ({
  page,
}) => {
  const root = writeFolder({
    'index.html': '<p></p><input><script type="module" src="/src/main.js"></script>',
    'src/main.js': main(''),
    'locales/de.json': { 'Hello {0}': 'Hallo {0}', 'Bye {0}': '{0}, tschüss' },
  });
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [lodgerI18n()],
    resolve: { alias: { 'lodger/i18n': resolve('dist/i18n.js') } },
    server: { host: '127.0.0.1', port: 0, fs: { allow: [root, resolve('dist')] } },
  });
  const extracted = () => Object.keys(JSON.parse(readFileSync(join(root, 'locales/en.json'), 'utf8')));
  try {
    await server.listen();
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator('p')).toHaveText('Hallo Ana / Ana, tschüss');
    expect(extracted()).toEqual(['Bye {0}', 'Hello {0}']);

    await page.locator('input').fill('kept');
    writeFileSync(join(root, 'locales/de.json'), JSON.stringify({ 'Hello {0}': 'Servus {0}' }));
    await expect(page.locator('p')).toContainText('Servus Ana');
    await expect(page.locator('input')).toHaveValue('kept');

    writeFileSync(join(root, 'src/main.js'), main(`t('New words');`));
    await expect.poll(extracted).toContain('New words');
  } finally {
    await server.close();
    rmSync(root, { recursive: true });
  }
});
