import { frozenJson } from './frozen.ts';

/** Fills `localStorage`, before the first load alone, with what the release left there after one of its uses. */
export function withStored(page, use) {
  return page.addInitScript((items) => {
    if (sessionStorage.getItem('filled')) return;
    sessionStorage.setItem('filled', 'yes');
    for (const [key, value] of Object.entries(items)) localStorage.setItem(key, value);
  }, frozenJson('local-storage.json')[use]);
}
