import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** The compiler that wrote the reports. The project's own has no stable API. */
export const ts = createRequire(createRequire(import.meta.url).resolve('@microsoft/api-extractor'))(
  'typescript',
);

const OPTIONS = {
  strict: true,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  target: ts.ScriptTarget.ES2023,
  types: [],
};
/** "Top-level declarations must start with `declare`", which a report leaves out. */
const NO_DECLARE = 1046;

/** Compiles copies of `types.txt` side by side, so that they share React's types, and gives each one's module. */
export function compileReports(reports) {
  const texts = new Map(
    reports.map((text, index) => [resolve(`report-${index}.d.ts`).replaceAll('\\', '/'), text]),
  );
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (file) => texts.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...texts.keys()], OPTIONS, host);
  const checker = program.getTypeChecker();

  const modules = [...texts.keys()].map((name) => {
    const file = program.getSourceFile(name);
    // A name that cannot be found would count as `any`, which fits everything.
    const [fault] = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].filter(({ code }) => code !== NO_DECLARE);
    if (fault) throw new Error(ts.formatDiagnostic(fault, host));
    return checker.getSymbolAtLocation(file);
  });
  const isOwn = (symbol) => symbol?.declarations?.some((node) => texts.has(node.getSourceFile().fileName));
  return { checker, modules, isOwn };
}
