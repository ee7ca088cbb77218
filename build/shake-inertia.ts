import type { Plugin } from 'vite';

/**
 * Lets the bundler drop the Inertia components that Lodger does not use (`Form`, `InfiniteScroll`, `Link`).
 * Their `displayName` and their unmarked `forwardRef` calls count as side effects, which keeps them all.
 */
export function shakeInertia(): Plugin {
  return {
    name: 'lodger:shake-inertia',
    transform: {
      filter: { id: /@inertiajs\/react\/dist\/index\.js$/ },
      handler: (code) =>
        code
          .replace(/^\w+\.displayName = "\w+";$/gm, '')
          .replace(/^(var \w+ = )(?=forwardRef\d*\()/gm, '$1/* @__PURE__ */ '),
    },
  };
}
