import { createContext, Suspense, type ComponentType, type ReactNode } from 'react';
import { NamespaceContext } from '../i18n/react/context.ts';
import { useRequiredContext } from '../providers/required-context.ts';
import type { PageServices, Services } from '../registry/plugin.ts';
import { Skeleton } from '../ui/skeleton.tsx';
import type { Running } from './services.ts';

const PluginContext = createContext<Running | null>(null);

/** Gives a plugin's component its messages and services, and somewhere to wait if it loads on demand. */
export function within(
  running: Running,
  Component: ComponentType<object>,
  hasSkeleton: boolean,
): ComponentType<object> {
  return function PluginComponent(props): ReactNode {
    return (
      <PluginContext value={running}>
        <NamespaceContext value={running.plugin.name}>
          <Suspense fallback={hasSkeleton && <Skeleton />}>
            <Component {...props} />
          </Suspense>
        </NamespaceContext>
      </PluginContext>
    );
  };
}

/** In a plugin's component: one of the page's services, or one that the plugin consumes or provides. */
export function useService<Name extends keyof (PageServices & Services)>(
  name: Name,
): (PageServices & Services)[Name] {
  const { plugin, services, serve } = useRequiredContext(
    PluginContext,
    'useService()',
    'a plugin’s component',
  );
  if (name in services) return (services as PageServices & Services)[name];
  if (Object.hasOwn(plugin.provides ?? {}, name)) return serve(name) as (PageServices & Services)[Name];
  throw new Error(`The plugin "${plugin.name}" uses the service "${name}". Add it to \`consumes\`.`);
}
