import { parseArgs } from 'node:util';
import type { Command } from '../../command.ts';
import { isAsWritten, writeFiles } from '../../files/write.ts';
import { CATALOGUES } from '../options.ts';
import { catalogueFile } from '../project/files.ts';
import { readSettings } from '../project/settings.ts';
import { extract } from './extract.ts';

export const extractCommand: Command = {
  summary: 'Find the messages in the code, and write the source catalogue',
  usage: `lodger i18n extract [files or folders] [--check]

  --check  Write nothing, and exit with 1 if the catalogue is out of date

Name all of the code each time: a message that is not found leaves the catalogue. The default is src.`,

  run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...CATALOGUES, check: { type: 'boolean' } },
    });
    const settings = readSettings('.', values);
    const { count, files, namespaces } = extract(settings, positionals.length > 0 ? positionals : undefined);
    const file = catalogueFile(settings, settings.sourceLocale);
    if (values.check && !files.every(([path, text]) => isAsWritten(path, text)))
      throw new Error(`${file} is out of date. Run \`lodger i18n extract\`.`);
    writeFiles(files);
    console.log(`${file}: ${count} ${count === 1 ? 'message' : 'messages'} from the code.`);
    for (const namespace of namespaces)
      console.log(
        `Messages in the namespace "${namespace}" were left to its owner. If that is you, make it "domain" in lodger.i18n.json.`,
      );
    return 0;
  },
};
