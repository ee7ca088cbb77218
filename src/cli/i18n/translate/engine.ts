import type { Hints } from '../project/source.ts';

/** One sentence. Its text is HTML whose only markup is `<x1/>` for a variable and `<g1>…</g1>` for a tag. In a document it is a field. */
interface Request extends Omit<Hints, 'files'> {
  text: string;
  from: string;
  to: string;
}

export type Engine = (request: Request) => Promise<string>;

/** Another try may go better. Any other error stops the run. */
export class PassingFault extends Error {
  constructor(
    message: string,
    /** In ms, where the server has said. */
    readonly wait?: number,
  ) {
    super(message);
  }
}
