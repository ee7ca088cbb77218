import { renderPage } from 'lodger/testing';
import { onTestFinished } from 'vitest';

/** `renderPage`, for as long as the test runs. */
export async function drawWith(plugins, contract, options) {
  const page = await renderPage(contract, { plugins, ...options });
  onTestFinished(page.unmount);
  return { ...page, problems: () => page.errors.map(({ message }) => message) };
}
