import type { Plugin } from 'vite';

const WHOLE = /base\.css\?inline$/;
/** A shorter match costs more to name than to write out. */
const SHORTEST_COPY = 40;

/** Text of its own, or where to copy it from. */
type Piece = string | [start: number, end: number];

/** Ships the whole stylesheet as what it adds to the first paint's, which the browser has already. */
export function cssDifference(): Plugin {
  return {
    name: 'lodger:css-difference',
    apply: 'build',
    enforce: 'post',
    async transform(code, id) {
      if (!WHOLE.test(id)) return undefined;
      const first = await this.load({ id: id.replace(WHOLE, 'first-paint.css?inline') });
      return {
        map: null,
        code: `import { firstCss } from '../ui/first-css.ts';
          export default /* @__PURE__ */ ${JSON.stringify(piecesOf(textIn(code), textIn(first.code ?? '')))}
            .map((piece) => (typeof piece === 'string' ? piece : firstCss().slice(...piece)))
            .join('');`,
      };
    },
  };
}

const textIn = (module: string): string =>
  JSON.parse(module.replace(/^export default |;?\s*$/g, '')) as string;

function piecesOf(whole: string, first: string): Piece[] {
  const pieces: Piece[] = [];
  let next = 0;
  // Rule by rule, since the first sheet has its rules in the same order.
  for (const rule of whole.split(/(?<=\})/)) {
    const last = pieces.at(-1);
    const follows = Array.isArray(last) && first.startsWith(rule, next);
    const start = follows ? next : rule.length < SHORTEST_COPY ? -1 : first.indexOf(rule, next);
    if (start >= 0) next = start + rule.length;
    if (follows) last[1] = next;
    else if (start >= 0) pieces.push([start, next]);
    else if (typeof last === 'string') pieces[pieces.length - 1] = last + rule;
    else pieces.push(rule);
  }
  return pieces;
}
