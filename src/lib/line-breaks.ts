/** Text as a text area holds it. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Gives a text area's `edited` text the kind of line break that it had `before`, at each break. */
export function withLineBreaksOf(before: string, edited: string): string {
  if (!before.includes('\r')) return edited;
  const shown = withLineFeeds(before);
  // One for each character of `shown`.
  const stored = before.match(/\r\n|[^]/g) ?? [];
  const most = Math.min(shown.length, edited.length);
  let [head, tail] = [0, 0];
  while (head < most && shown[head] === edited[head]) head++;
  while (head + tail < most && shown.at(-1 - tail) === edited.at(-1 - tail)) tail++;
  const typed = edited.slice(head, edited.length - tail);
  const text = [
    ...stored.slice(0, head),
    before.includes('\r\n') ? typed.replaceAll('\n', '\r\n') : typed,
    ...stored.slice(stored.length - tail),
  ].join('');
  // A lone CR that has come to stand before an LF would make one break of two.
  return withLineFeeds(text) === edited ? text : edited;
}
