import type { Plugin } from 'vite';

/** By package: what keeps unused code alive, and what takes its place. */
const CUTS: Readonly<Record<string, readonly (readonly [RegExp, string])[]>> = {
  react: [
    // These count as side effects, which would keep `Form`, `InfiniteScroll` and `Link`.
    [/^\w+\.displayName = "\w+";$/gm, ''],
    [/^(var \w+ = )(?=forwardRef\d*\()/gm, '$1/* @__PURE__ */ '],
    // Lodger has a progress bar of its own.
    [/^ +setupProgress\(\w+\);$/m, ''],
    [/^import \{[^}]*\} from "laravel-precognition";$/gm, ''],
  ],
  core: [
    [/^ +progress\.(?:reveal|hide)\(.*\);$/gm, ''],
    [/^var progress = new Progress\(\);$/m, 'var progress = /* @__PURE__ */ new Progress();'],
    // And its own dialog for a failed request.
    [/dialog_default\.show\(response\.data\)/, 'undefined'],
    // Laravel's live validation serves `useForm` alone.
    [/^import .* from "laravel-precognition";$|^ *precognitionClient\.with.*$/gm, ''],
  ],
};

/** Lets the bundler drop the parts of Inertia that the standalone build never reaches. */
export function shakeInertia(): Plugin {
  return {
    name: 'lodger:shake-inertia',
    transform: {
      filter: { id: /@inertiajs\/(?:react|core)\/dist\/index\.js$/ },
      handler(source, id) {
        return CUTS[id.includes('@inertiajs/core') ? 'core' : 'react']?.reduce(
          (code, [pattern, replacement]) => {
            if (code.search(pattern) < 0)
              this.error(`Inertia has changed: ${String(pattern)} no longer matches.`);
            return code.replace(pattern, replacement);
          },
          source,
        );
      },
    },
  };
}
