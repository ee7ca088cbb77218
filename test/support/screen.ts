import { expect } from 'vitest';
import { page, userEvent } from 'vitest/browser';

export const button = (name) => page.getByRole('button', { name, exact: true });
export const box = (name) => page.getByRole('textbox', { name, exact: true });
export const shows = (text) => expect.element(page.getByText(text).first()).toBeVisible();
export const lacks = (text) => expect.element(page.getByText(text)).not.toBeInTheDocument();

/** `toHaveFocus` does not look into a shadow root. */
export const hasFocus = (locator) => expect.poll(() => locator.query()?.matches(':focus')).toBe(true);

/** The text of each row's naming cell. */
export const names = (root) =>
  expect.poll(() => [...root.querySelectorAll('tbody td[id]')].map((cell) => cell.textContent));

/** Types into a control that applies its text on Enter. */
export async function enter(locator, text) {
  await locator.fill(text);
  await userEvent.keyboard('{Enter}');
}
