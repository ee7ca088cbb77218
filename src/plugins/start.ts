import { createElement, type ComponentType } from 'react';
import { appStyleSheet } from '../lib/app-styles.ts';
import { adopt } from '../lib/style-sheet.ts';
import type { ComponentKind } from '../registry/plugin.ts';
import type { Entry } from '../registry/registry.ts';
import { COMPONENT_KINDS, isBuiltIn } from './claims.ts';
import type { Running, PluginHost } from './services.ts';
import { toolType } from './tools.ts';
import { within } from './within.tsx';

export interface Started extends Running {
  /** By `kind.name`. They keep their identity, so that another plugin's start remounts nothing. */
  entries: Map<`${ComponentKind | 'fieldTypes'}.${string}`, Entry<object>>;
  stop: () => void;
}

/** Adds a plugin's messages and styles, and runs its set-up. If that throws, nothing of it stays; if it rejects, `onFailure` is told. */
export function start(
  running: Running,
  { client, i18n, root }: PluginHost,
  onFailure: (error: unknown) => void,
): Started {
  const { name, messages, styles, setup } = running.plugin;
  const undo: (() => void)[] = [];
  let isStopped = false;
  function stop(): void {
    isStopped = true;
    for (const step of undo.splice(0).reverse()) {
      try {
        step();
      } catch (error) {
        client.report(error);
      }
    }
  }

  function keep(cleanUp: unknown): void {
    if (typeof cleanUp === 'function') undo.push(cleanUp as () => void);
    if (isStopped) stop();
  }

  try {
    if (messages) undo.push(i18n.add(messages, name));
    if (styles) undo.push(adopt(root, appStyleSheet(styles, `[data-plugin="${name}"]`)));
    const result = setup?.(running.services);
    if (result instanceof Promise) result.then(keep, onFailure);
    else keep(result);
  } catch (error) {
    stop();
    throw error;
  }
  return { ...running, entries: entriesOf(running), stop };
}

function entriesOf(running: Running): Started['entries'] {
  const { plugin } = running;
  const entries: Started['entries'] = new Map();
  function put(kind: ComponentKind, name: string, component: unknown): void {
    const value = component as ComponentType<object>;
    entries.set(
      `${kind}.${name}`,
      isBuiltIn(plugin)
        ? { value, owner: 'lodger' }
        : { value: within(running, value, kind === 'blocks'), owner: 'app', plugin: plugin.name },
    );
  }
  for (const kind of COMPONENT_KINDS)
    for (const [name, component] of Object.entries<unknown>(plugin[kind] ?? {})) put(kind, name, component);
  for (const [name, type] of Object.entries(plugin.fieldTypes ?? {})) {
    const components = (['Control', 'Cell'] as const).flatMap((key) =>
      type[key] ? [[key, within(running, type[key] as ComponentType<object>, false)] as const] : [],
    );
    const value = { ...type, ...Object.fromEntries(components) };
    entries.set(`fieldTypes.${name}`, { value, owner: 'app', plugin: plugin.name });
  }
  for (const [name, { component }] of Object.entries(plugin.tools ?? {}))
    put('blocks', toolType(name), ({ block }: { block: { data: Record<string, string> } }) =>
      createElement(component, { params: block.data }),
    );
  return entries;
}
