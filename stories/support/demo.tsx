import type { ReactNode } from 'react';

/** The pieces of a hand-written component, in the classes that Lodger's stylesheet always holds. */
export function Demo({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="p-6">
      <div className="space-y-3 rounded-lg border bg-card p-4">
        <h1 className="text-base font-semibold">{title}</h1>
        {children}
      </div>
    </div>
  );
}

export function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <label className="flex flex-wrap items-baseline gap-3">
      <code dir="ltr" className="font-mono text-xs text-muted-foreground">
        {name}
      </code>
      <output dir="auto">{children}</output>
    </label>
  );
}

/** A button for each entry, named by its key. */
export function Buttons({ actions }: { actions: Record<string, () => void> }): ReactNode {
  return (
    <div className="flex flex-wrap gap-2">
      {Object.entries(actions).map(([name, run]) => (
        <button key={name} type="button" className="rounded-md border px-3 py-1 font-medium" onClick={run}>
          <bdi>{name}</bdi>
        </button>
      ))}
    </div>
  );
}
