/** Takes `php.txt` of the release and today's, and gives what would break a plugin written for the release. */
export function comparePhp(released, current) {
  const now = membersOf(current);
  return [...membersOf(released)].flatMap(([name, member]) =>
    (now.has(name) ? changesTo(member, now.get(name)) : ['is gone']).map((change) => `${name} ${change}`),
  );
}

function membersOf(report) {
  const members = new Map();
  let owner;
  for (const line of report.split('\n').filter(Boolean)) {
    const property = /^ {2}(\$\w+): (.*)$/.exec(line);
    const method = /^ {2}(static )?(\w+)\((.*)\): (.*)$/.exec(line);
    if (property) members.set(`${owner}::${property[1]}`, { type: property[2] });
    else if (method) {
      const [, isStatic, name, list, type] = method;
      members.set(`${owner}::${name}()`, { isStatic, type, parameters: parametersOf(list) });
    } else if (line.startsWith('  is ')) members.set(`${owner} as a ${line.slice('  is '.length)}`, {});
    else members.set((owner = line), {});
  }
  return members;
}

function parametersOf(list) {
  // Not at every comma, since a default may hold one.
  return (list ? list.split(/, (?=(?:\S+ )?[&.]*\$\w)/) : []).map((text) => {
    const [, type = 'mixed', marks, name, fallback] = /^(?:(\S+) )?([&.]*)(\$\w+)(?: = (.*))?$/.exec(text);
    return { type, marks, name, fallback, isOptional: fallback !== undefined || marks.includes('...') };
  });
}

function changesTo(before, now) {
  const changes = [];
  if (before.isStatic && !now.isStatic) changes.push('is no longer static');
  if (before.type && before.type !== 'void' && !fits(now.type, before.type))
    changes.push(`gives ${now.type}, not ${before.type}`);

  const { parameters = [] } = before;
  for (const [place, old] of parameters.entries()) {
    const kept = now.parameters[place];
    // Callers name their arguments, so a name counts as much as a place.
    if (kept?.name !== old.name || kept.marks !== old.marks) changes.push(`has lost ${old.name}`);
    else if (!fits(old.type, kept.type)) changes.push(`no longer takes ${old.type} for ${old.name}`);
    else if (old.isOptional && !kept.isOptional) changes.push(`now requires ${old.name}`);
    else if (old.isOptional && old.fallback !== kept.fallback && !isSentence(old.fallback))
      changes.push(`has another default for ${old.name}`);
  }
  const added = now.parameters?.slice(parameters.length) ?? [];
  return [
    ...changes,
    ...added.filter(({ isOptional }) => !isOptional).map(({ name }) => `now requires ${name}`),
  ];
}

const isSentence = (value) => /^'.+ .+'$/.test(value);

const WIDER = { Closure: 'callable', array: 'iterable', static: 'self', int: 'float' };

function fits(type, within) {
  const [parts, allowed] = [type, within].map((text) => text.replace('?', 'null|').split('|'));
  return within === 'mixed' || parts.every((part) => allowed.includes(part) || allowed.includes(WIDER[part]));
}
