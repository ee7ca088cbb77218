import { ts } from './declarations.ts';

const { Any, Instantiable, Literal, Object: ObjectType, TemplateLiteral, Void } = ts.TypeFlags;

const flip = (way) => (way === 'in' ? 'out' : 'in');
const fault = (problem, more) => ({ path: '', problem, ...more });
const under = (step, faults) => faults.map((inner) => ({ ...inner, path: step + inner.path }));
const fewest = (attempts) => attempts.reduce((best, next) => (next.length < best.length ? next : best));
const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const isGeneric = (type) => type.flags & Instantiable && !(type.flags & TemplateLiteral);
const partsOf = (type) => (type.isUnionOrIntersection() ? type.types.flatMap(partsOf) : [type]);
const isObject = (type) => !type.isUnion() && partsOf(type).every(({ flags }) => flags & ObjectType);

/**
 * Compares a released type with today's, member by member. Assignability alone would pass an option that is gone, and
 * refuse a method that is new. `way` is `in` for what a program hands to Lodger, and `out` for what it gets.
 */
export function createComparer(checker, isOwn) {
  const results = new Map();
  const handedOut = new Set();
  const show = (type) => checker.typeToString(type);

  function compare(before, now, way) {
    if (before === now) return [];
    const key = `${before.id} ${now.id} ${way}`;
    if (!results.has(key)) {
      // A type may hold itself.
      results.set(key, []);
      results.set(key, compareAfresh(before, now, way));
    }
    return results.get(key);
  }

  function compareAfresh(before, now, way) {
    if (before.flags & Any || now.flags & Any) return [];
    if (before.isUnion() || now.isUnion()) return compareUnions(before, now, way);
    // What depends on a type argument has no members yet. The released app puts such types to use.
    if (partsOf(before).some(isGeneric) && partsOf(now).some(isGeneric)) return [];
    if (isObject(before) && isObject(now)) return compareObjects(before, now, way);
    const fits =
      way === 'in' ? checker.isTypeAssignableTo(before, now) : checker.isTypeAssignableTo(now, before);
    return fits ? [] : [mismatch(way === 'in' ? before : now, way)];
  }

  const mismatch = (type, way) => fault(`${way === 'in' ? 'no longer takes' : 'may now be'} ${show(type)}`);

  function compareUnions(before, now, way) {
    const [olds, news] = [before, now].map((type) => (type.isUnion() ? type.types : [type]));
    const isWord = (type) => type.flags & Literal;
    // A set of words that Lodger gives may grow, but a program that names one must still compile.
    if (way === 'out' && olds.filter((type) => type.isStringLiteral()).length > 1) {
      const gone = olds.filter((type) => isWord(type) && !news.includes(type));
      if (gone.length > 0) return gone.map((type) => fault(`is never ${show(type)} any more`));
      if (news.every((type) => isWord(type) || olds.includes(type))) return [];
    }
    const [given, taken] = way === 'in' ? [olds, news] : [news, olds];
    return given.flatMap((type) => {
      if (taken.includes(type)) return [];
      const attempts = taken.map((other) =>
        way === 'in' ? compare(type, other, way) : compare(other, type, way),
      );
      // A fault inside a like member says more than a mismatch with an unlike one.
      const alike = attempts.filter((faults) => faults.every(({ path }) => path));
      return alike.length > 0 ? fewest(alike) : [mismatch(type, way)];
    });
  }

  function compareObjects(before, now, way) {
    if (way === 'out') for (const { symbol } of partsOf(before)) if (isOwn(symbol)) handedOut.add(symbol);
    const isLibrary = (type) =>
      type.target && type.objectFlags & ts.ObjectFlags.Reference && !isOwn(type.symbol);
    if (isLibrary(before) && isLibrary(now)) {
      if (before.target === now.target) return compareArguments(before, now, way);
      const [given, taken] = way === 'in' ? [before, now] : [now, before];
      const isFrozen = checker.isArrayType(taken) && taken.symbol.name === 'ReadonlyArray';
      if (isFrozen && checker.isArrayType(given)) return compareArguments(before, now, way);
      return checker.isTypeAssignableTo(given, taken) ? [] : [mismatch(given, way)];
    }
    return [
      ...compareProperties(before, now, way),
      ...compareIndexes(before, now, way),
      ...[ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) => {
        const kept = checker.getSignaturesOfType(now, kind);
        return checker
          .getSignaturesOfType(before, kind)
          .flatMap((old) =>
            kept.length > 0
              ? under('()', fewest(kept.map((signature) => compareSignatures(old, signature, way))))
              : [fault('can no longer be called')],
          );
      }),
    ];
  }

  /** Of an array, a promise, a component or a schema. The last two take their first argument, and give the rest. */
  function compareArguments(before, now, way) {
    const takesFirst = /^(FunctionComponent|ComponentClass|BaseSchema)$/.test(before.symbol?.name);
    const kept = checker.getTypeArguments(now);
    return checker
      .getTypeArguments(before)
      .slice(0, before.target.typeParameters?.length ?? 0)
      .flatMap((type, place) =>
        under(
          checker.isArrayType(before) ? '[]' : '',
          compare(type, kept[place], takesFirst && place === 0 ? flip(way) : way),
        ),
      );
  }

  function compareProperties(before, now, way) {
    const [olds, news] = [before, now].map(
      (type) => new Map(checker.getPropertiesOfType(type).map((symbol) => [symbol.escapedName, symbol])),
    );
    const changed = [...olds].flatMap(([key, old]) => {
      const kept = news.get(key);
      const faults = !kept
        ? [fault('is gone')]
        : way === 'in' && isOptional(old) && !isOptional(kept)
          ? [fault('is now required')]
          : compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(kept), way);
      return under(`.${old.name}`, faults);
    });
    const demanded = [...news]
      .filter(([key, symbol]) => way === 'in' && !olds.has(key) && !isOptional(symbol))
      .map(([, { name }]) => fault('is now required', { path: `.${name}`, addedTo: before }));
    return [...changed, ...demanded];
  }

  function compareIndexes(before, now, way) {
    return checker.getIndexInfosOfType(before).flatMap(({ keyType, type }) => {
      const kept = checker.getIndexInfosOfType(now).find((info) => info.keyType === keyType);
      return under('.*', kept ? compare(type, kept.type, way) : [fault('is gone')]);
    });
  }

  function compareSignatures(before, now, way) {
    const changed = before.parameters.flatMap((old, place) => {
      const kept = now.parameters[place];
      const faults = kept
        ? compare(checker.getTypeOfSymbol(old), checker.getTypeOfSymbol(kept), flip(way))
        : [fault('is gone')];
      return under(` ${old.name}`, faults);
    });
    // A program's own callback is free to ignore a new argument.
    const demanded = way === 'out' ? now.parameters.slice(before.minArgumentCount, now.minArgumentCount) : [];
    const isIgnored = way === 'out' && before.getReturnType().flags & Void;
    return [
      ...changed,
      ...demanded.map(({ name }) => fault('is now required', { path: ` ${name}` })),
      ...(isIgnored ? [] : under(' result', compare(before.getReturnType(), now.getReturnType(), way))),
    ];
  }

  return { compare, isHandedOut: (type) => partsOf(type).some(({ symbol }) => handedOut.has(symbol)) };
}
