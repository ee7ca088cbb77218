import { messageOf } from '../../lib/values.ts';

/** Something wrong at a line of a file that the thrower may not know by name. */
export class LineError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** Runs `read`, and puts the file's name before whatever it throws. */
export function inFile<Result>(file: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'There is no such file.' : messageOf(error);
    throw new Error(`${file}${error instanceof LineError ? `:${error.line}` : ''}: ${cause}`, {
      cause: error,
    });
  }
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n|\r|\n/).length;
}

/** A key, short and on one line, for a message. */
export function quoted(key: string): string {
  const text = key.replace('\u0004', ' | ').replace(/\p{Cc}/gu, ' ');
  return `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;
}
