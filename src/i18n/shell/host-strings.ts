import { createStore, type Store } from '../../lib/store.ts';

/** Fetches a string that the page did not bring. `component` is a Moodle component or a text domain. */
export type AsyncStringResolver = (key: string, component?: string, locale?: string) => Promise<string>;

interface StringRequest {
  locale: string;
  key: string;
  component?: string;
}

/** The strings that a resolver has answered, by locale, component and key. */
export interface HostStrings {
  /** Changes whenever a string arrives. */
  revision: Store<number>;
  get: (request: StringRequest) => string | undefined;
  /** The answer last given for a key, whichever component it came from. */
  getByKey: (locale: string, key: string) => string | undefined;
  /** Asks once however many callers wait. Gives undefined on a failure, and asks again next time. */
  fetch: (request: StringRequest, resolver: AsyncStringResolver) => Promise<string | undefined>;
}

export function createHostStrings(): HostStrings {
  const revision = createStore(0);
  const answers = new Map<string, string>();
  const latestByKey = new Map<string, string>();
  const requests = new Map<string, Promise<string | undefined>>();

  async function ask(request: StringRequest, resolver: AsyncStringResolver): Promise<string | undefined> {
    const { locale, key, component } = request;
    const answer: unknown = await resolver(key, component, locale);
    // Moodle answers a miss with the key in double brackets.
    if (typeof answer !== 'string' || answer === `[[${key}]]`) return undefined;
    answers.set(idOf(request), answer);
    latestByKey.set(idOf({ locale, key }), answer);
    revision.set(revision.get() + 1);
    return answer;
  }

  return {
    revision,
    get: (request) => answers.get(idOf(request)),
    getByKey: (locale, key) => answers.get(idOf({ locale, key })) ?? latestByKey.get(idOf({ locale, key })),
    fetch(request, resolver) {
      const id = idOf(request);
      const pending =
        requests.get(id) ??
        ask(request, resolver).catch(() => {
          requests.delete(id);
          return undefined;
        });
      requests.set(id, pending);
      return pending;
    },
  };
}

function idOf({ locale, component, key }: StringRequest): string {
  return JSON.stringify([locale, component || null, key]);
}
