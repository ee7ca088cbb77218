import type { Plugin } from 'vite';

/** What in a page, as `<key>:<value>`, makes it load a module. `$1` is the module's folder or name. */
const TRIGGERS: readonly (readonly [module: RegExp, triggers: string])[] = [
  [/src\/blocks\/(?:editors\/)?([\w-]+)\/index\.tsx$/, 'type:$1'],
  [/blocks\/chart\/index\.tsx$/, 'type:chart_panel'],
  [/blocks\/tabs\/index\.tsx$/, 'type:tabbed_panel'],
  [/controls\/(file|phone|document|date-range|key-value|stored-secret)\.tsx$/, 'component:$1'],
  [/controls\/rich-text\.tsx$/, 'component:richtext'],
  [/controls\/combobox\.tsx$/, 'component:autocomplete component:entity_picker'],
  [/types\/slug\.ts$/, 'component:slug'],
  [/repeater\/control\.tsx$/, 'component:repeater'],
  [/form-panel\/form-tabs\.tsx$/, 'kind:tabs'],
  [/cells\/pictures\.tsx$/, 'variant:person variant:image'],
  [/layouts\/wizard\.tsx$/, 'template:wizard'],
  [/shells\/auth\.tsx$/, 'shell:auth'],
  [/cells\/graphs\.tsx$/, 'variant:progress variant:sparkline'],
  [/cells\/html\.tsx$/, 'variant:html'],
  [/src\/i18n\/locales\/([a-z]+)[\w-]*\.json$/, 'locale:$1'],
  [/content\/plugin\.ts$/, 'lodgerPlugins:content'],
  [/content\/(translations|document-bar)(?:\/index)?\.tsx$/, 'type:$1'],
  [/content\/localized-field\.tsx$/, 'component:localized'],
];

/** Writes `preload.json`, by which a server names the chunks of a first page, so that they load beside the entry. */
export function preloadManifest(): Plugin {
  return {
    name: 'lodger:preload-manifest',
    generateBundle(_, bundle) {
      const chunks = new Map(
        Object.values(bundle).flatMap((file) =>
          file.type === 'chunk' && !file.isEntry ? [[file.fileName, file]] : [],
        ),
      );
      const forEveryBlock = [...chunks.values()]
        .filter(({ moduleIds }) => moduleIds.some((id) => id.endsWith('ui/complete.ts')))
        .map(({ fileName }) => fileName);
      const manifest: Record<string, string[]> = {};
      for (const [pattern, triggers] of TRIGGERS) {
        const matching = [...chunks.values()].flatMap(({ fileName, moduleIds }) =>
          moduleIds.filter((id) => pattern.test(id)).map((id) => ({ fileName, id })),
        );
        if (matching.length === 0) this.error(`No chunk matches ${String(pattern)}.`);
        for (const { fileName, id } of matching) {
          const files = new Set([fileName, ...(triggers.startsWith('type:') ? forEveryBlock : [])]);
          for (const file of files)
            for (const imported of chunks.get(file)?.imports ?? [])
              if (chunks.has(imported)) files.add(imported);
          const name = pattern.exec(id)?.[1]?.replaceAll('-', '_') ?? '';
          for (const trigger of triggers.replace('$1', name).split(' ')) manifest[trigger] = [...files];
        }
      }
      this.emitFile({ type: 'asset', fileName: 'preload.json', source: `${JSON.stringify(manifest)}\n` });
    },
  };
}
