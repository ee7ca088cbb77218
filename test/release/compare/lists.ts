// Each takes a report of the release and today's, and gives what a user of the release has lost.

const linesOf = (report) => report.split('\n').filter(Boolean);

function missing(itemsOf) {
  return (released, current) => {
    const kept = new Set(itemsOf(current));
    return [...new Set(itemsOf(released))].filter((item) => !kept.has(item)).map((item) => `${item} is gone`);
  };
}

export const compareNames = missing(linesOf);

export const compareStorageKeys = missing((report) =>
  Object.values(JSON.parse(report)).map((key) => `the key "${key}"`),
);

/** Commands, flags and the words that a flag takes. The rest of the help is free to change. */
export const compareCommands = missing((report) =>
  report.split(/^Usage: /m).flatMap((help) => {
    const commands = Array.from(
      help.matchAll(/^ *(lodger(?: [a-z\d]+)*)(?= [<[-]|$)/gm),
      ([, words]) => words,
    );
    const flags = Array.from(help.matchAll(/(--[a-z-]+)(?: (\w+(?:\|\w+)+))?/g)).flatMap(
      ([, flag, words]) => [flag, ...(words?.split('|').map((word) => `${flag} ${word}`) ?? [])],
    );
    return commands.flatMap((command) => [command, ...flags.map((flag) => `${command} ${flag}`)]);
  }),
);

/** For the reports that `describeFields` writes. */
export function compareFields(released, current) {
  const [before, now] = [released, current].map(
    (report) =>
      new Map(
        linesOf(report).map((line) => {
          const [, path, mark, kinds] = /^(.+?)(!?): (.*)$/.exec(line);
          return [path, { isRequired: mark === '!', kinds: kinds.split(' | ') }];
        }),
      ),
  );
  const lost = [...before].flatMap(([path, { kinds }]) => {
    const taken = now.get(path)?.kinds;
    if (!taken) return `${path} is gone`;
    const refused = taken.includes('anything') ? [] : kinds.filter((kind) => !taken.includes(kind));
    return refused.map((kind) => `${path} no longer takes ${kind}`);
  });
  const wasObject = (path) => before.get(path)?.kinds.includes('object');
  const demanded = [...now]
    .filter(([path, { isRequired }]) => isRequired && !before.get(path)?.isRequired)
    .filter(([path]) => wasObject(path.slice(0, path.lastIndexOf('.'))))
    .map(([path]) => `${path} is now required`);
  return [...lost, ...demanded];
}
