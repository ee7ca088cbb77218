interface Place {
  locale: string;
  namespace: string;
}

interface I18nEvents {
  loaded: Place;
  failed: Place & { error: unknown };
  /** Once for each key and locale. It comes during `t`, and so perhaps during a render. */
  missing: Place & { key: string };
  /** A translation that cannot be used. The next best one shows. */
  broken: Place & { key: string; error: unknown };
  locale: { locale: string };
}

export interface Events {
  /** Returns a function that stops listening. */
  on: <Name extends keyof I18nEvents>(name: Name, listener: (event: I18nEvents[Name]) => void) => () => void;
  emit: <Name extends keyof I18nEvents>(name: Name, event: I18nEvents[Name]) => void;
}

export function createEvents(): Events {
  const listeners = new Set<{ name: string; listener: (event: never) => void }>();
  return {
    on(name, listener) {
      const entry = { name, listener };
      listeners.add(entry);
      return () => void listeners.delete(entry);
    },
    emit(name, event) {
      const heard = [...listeners].filter((entry) => entry.name === name);
      for (const { listener } of heard) listener(event as never);
      if (heard.length === 0 && 'error' in event)
        console.warn(`Lodger: a translation ${name === 'failed' ? 'did not load' : 'is broken'}.`, event);
    },
  };
}
