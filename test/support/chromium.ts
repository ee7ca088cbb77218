import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Best first: the headless shell opens a page in half the time. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The browser for tests: `CHROMIUM_PATH`, else an installed one, else the Linux build from npm. */
export async function chromiumPath() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const installed = [...onPath, ...APPLICATIONS].find((file) => existsSync(file));
  if (installed) return installed;
  // Only its path is used: the arguments that it suggests switch web security off.
  const { default: bundled } = await import('@sparticuz/chromium');
  return bundled.executablePath();
}
