/** Inertia's mark for a big integer, a string, or a number. Strings are matched only to be passed over. */
const TOKENS = /\{"\$bigint":("-?\d+")\}|"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi;

/** As `JSON.parse`, but an integer that a number would round is kept exactly, as text. */
export function parseJson(text: string): unknown {
  const exact = (token: string, marked?: string): string =>
    marked ?? (/^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token);
  return JSON.parse(/\d{16}/.test(text) ? text.replace(TOKENS, exact) : text);
}
