import * as React from 'react';
import * as schema from '../contract/index.ts';
import { msg } from '../i18n/core/message.ts';
import * as authoring from '../plugins/authoring.ts';
import { definePlugin } from '../plugins/define-plugin.ts';
import type { Plugin, PluginDefinition } from '../registry/plugin.ts';
import { complete } from '../ui/complete.ts';

export { runPlugins } from '../plugins/run-plugins.ts';

// A script has no stylesheet of its own, and may lean on any of Lodger's classes.
complete();

/** Gives the plugins that the scripts defined. A script that throws harms no other. */
export function runScripts(scripts: readonly unknown[], report: (error: unknown) => void): Plugin[] {
  const defined: Plugin[] = [];
  let isOver = false;

  /** A script has no `createApp` to hand its plugin to, so to define one is to add it. */
  function define(given: PluginDefinition | ((...options: unknown[]) => PluginDefinition)): unknown {
    if (typeof given === 'function') return (...options: unknown[]) => define(given(...options));
    if (isOver)
      throw new Error('Call definePlugin() at once, in the function that was pushed to window.lodger.');
    const plugin = definePlugin(given);
    defined.push(plugin);
    return plugin;
  }

  const api = { ...authoring, React, schema, msg, definePlugin: define };
  for (const script of scripts) {
    try {
      (script as (given: typeof api) => void)(api);
    } catch (error) {
      report(error);
    }
  }
  isOver = true;
  return defined;
}
