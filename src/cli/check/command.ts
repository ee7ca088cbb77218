import { parseArgs } from 'node:util';
import { count, describeFindings, findingsOf, type Findings } from '../../check/findings.ts';
import { messageOf } from '../../lib/values.ts';
import { UsageError, type Command } from '../command.ts';
import { jsonFilesAt } from '../files/folder.ts';
import { readPageFile } from '../files/read-page.ts';

export const check: Command = {
  summary: 'Find the faults in JSON pages',
  usage: `lodger check <files or folders>

A file holds a contract, an Inertia page, or blocks. Each fault is printed with its path.
The exit status is 1 if there is any.`,

  run(args) {
    const { positionals } = parseArgs({ args, allowPositionals: true });
    if (positionals.length === 0) throw new UsageError('Name at least one file or folder.');

    const results = positionals.flatMap(checkPath);
    for (const { file, ...findings } of results) {
      // One line each, whatever a file's own text holds.
      for (const line of describeFindings(findings)) console.log(`${file}: ${line}`.replace(/\p{Cc}/gu, ' '));
    }
    const total = results.reduce((sum, { faults }) => sum + faults.length, 0);
    console.log(
      `Checked ${count(results.length, 'file')}: ${total === 0 ? 'no faults' : count(total, 'fault')}.`,
    );
    return total === 0 ? 0 : 1;
  },
};

function checkPath(path: string): (Findings & { file: string })[] {
  const failed = (file: string, error: unknown): Findings & { file: string } => ({
    file,
    faults: [{ path: '', message: messageOf(error) }],
    notes: [],
  });
  try {
    return jsonFilesAt(path).map((file) => {
      try {
        return { file, ...findingsOf(readPageFile(file)) };
      } catch (error) {
        return failed(file, error);
      }
    });
  } catch (error) {
    return [failed(path, error)];
  }
}
