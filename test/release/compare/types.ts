import { compileReports, ts } from './declarations.ts';
import { createComparer } from './structure.ts';

/**
 * Takes `types.txt` of the release and some later ones, and gives for each what would break a program written for
 * the release. Only the exported names count: any other is compared by what it stands for.
 */
export function compareTypes(released, ...later) {
  const { modules, ...compiled } = compileReports([released, ...later]);
  const pathsOf = (report) => report.split('\n', 1)[0].split(' ');
  return later.map((report, index) => [
    ...pathsOf(released)
      .filter((path) => !pathsOf(report).includes(path))
      .map((path) => `the entry ${path} is gone`),
    ...compareExports(compiled, modules[0], modules[index + 1]),
  ]);
}

function compareExports({ checker, isOwn }, released, current) {
  const { compare, isHandedOut } = createComparer(checker, isOwn);
  const resolved = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (module) =>
    new Map(
      checker
        .getExportsOfModule(module)
        .flatMap((entry) =>
          checker
            .getExportsOfModule(resolved(entry))
            .map((symbol) => [`${entry.name.replaceAll('_', '/')}: ${symbol.name}`, resolved(symbol)]),
        ),
    );
  // The text of a constant is no promise.
  const typeOf = (symbol) => checker.getBaseTypeOfLiteralType(checker.getTypeOfSymbol(symbol));
  const now = exportsOf(current);
  const lost = [];
  const faults = [];

  function compareEach(meaning, compareSymbols) {
    for (const [name, symbol] of exportsOf(released)) {
      if (!(symbol.flags & meaning)) continue;
      if (!(now.get(name)?.flags & meaning)) lost.push(`${name} is gone`);
      else faults.push(...compareSymbols(symbol, now.get(name), name).map((fault) => ({ ...fault, name })));
    }
  }

  // The values come first, since they show which types Lodger hands out.
  compareEach(ts.SymbolFlags.Value, (before, after) => compare(typeOf(before), typeOf(after), 'out'));
  compareEach(ts.SymbolFlags.Type, (before, after, name) => {
    const [had, has] = [before, after].map(({ declarations }) => declarations[0].typeParameters ?? []);
    const countRequired = (parameters) => parameters.filter((parameter) => !parameter.default).length;
    if (has.length < had.length || countRequired(has) > countRequired(had))
      lost.push(`${name} takes other type arguments`);
    const [old, kept] = [before, after].map((symbol) => checker.getDeclaredTypeOfSymbol(symbol));
    return compare(old, kept, isHandedOut(old) ? 'out' : 'in');
  });

  // A program gets these objects from Lodger, so it has their new members too.
  const breaks = faults.filter(({ addedTo }) => !addedTo || !isHandedOut(addedTo));
  return [...new Set([...lost, ...breaks.map(({ name, path, problem }) => `${name}${path} ${problem}`)])];
}
