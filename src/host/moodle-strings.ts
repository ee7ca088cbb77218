interface StringRequest {
  key: string;
  component: string;
}

interface CoreStr {
  getStrings: (requests: StringRequest[]) => PromiseLike<string[]>;
}

type RequireJs = (
  names: string[],
  onLoad: (module: CoreStr) => void,
  onError: (error: Error) => void,
) => void;

/** Moodle's own rules. One id or component that breaks them would make it refuse the whole batch. */
const STRING_ID = /^[a-z][\w.:/-]*$/i;
const COMPONENT = /^(?!.*__)[a-z][a-z0-9]*(?:_[a-z][a-z0-9_]*)?[a-z0-9]$/;

let batch: { requests: StringRequest[]; answers: Promise<string[]> } | undefined;

/**
 * Strings that are asked for together go to `core/str` in one request. They are fetched bare, because
 * Moodle mangles a value that holds `$&`; the translator fills `{$a}`.
 */
export async function resolveMoodleString(key: string, component = 'core'): Promise<string> {
  if (!STRING_ID.test(key) || !COMPONENT.test(component)) return key;
  batch ??= openBatch();
  const index = batch.requests.push({ key, component }) - 1;
  return (await batch.answers)[index] ?? key;
}

function openBatch(): NonNullable<typeof batch> {
  const requests: StringRequest[] = [];
  const answers = new Promise((resume) => setTimeout(resume))
    .then(loadCoreStr)
    .finally(() => (batch = undefined))
    .then((str) => str.getStrings(requests));
  return { requests, answers };
}

function loadCoreStr(): Promise<CoreStr> {
  return new Promise((resolve, reject) => {
    const load = (globalThis as { require?: unknown }).require as RequireJs | undefined;
    if (typeof load !== 'function') throw new Error('The page has no RequireJS, so core/str cannot load.');
    load(['core/str'], resolve, reject);
  });
}
