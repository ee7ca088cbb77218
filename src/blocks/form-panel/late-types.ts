import { registerBuiltIns } from '../../fields/find-type.ts';
import { moduleOnDemand } from '../../ui/on-demand.tsx';
import { fieldsOf, itemNodesOf, type FormNode } from './reader.ts';

const useSlugType = moduleOnDemand(async () => {
  const { slug } = await import('../../fields/types/slug.ts');
  registerBuiltIns({ slug });
  return slug;
});

const hasSlug = (nodes: readonly FormNode[]): boolean =>
  fieldsOf(nodes).some((field) => field.component === 'slug' || hasSlug(itemNodesOf(field) ?? []));

/** Loads the type `slug` for a form that has one, and is false until it is there. */
export function useAreTypesLoaded(nodes: readonly FormNode[]): boolean {
  const isNeeded = hasSlug(nodes);
  return Boolean(useSlugType(isNeeded)) || !isNeeded;
}
