import { isValidElement, useMemo, useRef, type ComponentType, type Key, type ReactNode } from 'react';
import { blocksOf, readPageOnce } from '../contract/page.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { asDictionary, isBlank, isDictionary, own, type Dictionary } from '../lib/values.ts';
import { ContractPage, VisitKeyContext } from '../page/contract-page.tsx';
import { useArrivalFocus } from '../page/focus.ts';
import { PageFault } from '../page/page-fault.tsx';
import { usePageSource } from '../providers/page-source.tsx';
import { TOOL_PROP } from '../registry/extensions.ts';
import type { Plugin } from '../registry/plugin.ts';
import { resolveBlock, resolveLayout, resolveShell } from '../registry/registries.ts';

/** `never`, because each page declares its own props and only the backend can vouch for them. */
type AnyPage = ComponentType<never>;
type PageModule = AnyPage | { default: AnyPage };

/** The app's own pages: by component name, or a function that gives undefined for a name it does not know. */
export type AppPages =
  | Readonly<Record<string, AnyPage>>
  | ((name: string) => PageModule | undefined | Promise<PageModule | undefined>);

export type PageComponent = ComponentType<Dictionary>;

/** Inertia waits for this before it swaps pages, so the next page appears whole. */
export async function resolvePage(pages: AppPages, name: string, props: Dictionary): Promise<PageComponent> {
  const [found] = await Promise.all([
    typeof pages === 'function' ? pages(name) : own(pages, name),
    preloadBlocks(contractOf(name, props)),
  ]);
  return (found && 'default' in found ? found.default : (found ?? BackendPage)) as PageComponent;
}

interface CurrentPageProps {
  Component: PageComponent;
  visitKey: Key | null;
}

export function CurrentPage({ Component, visitKey }: CurrentPageProps): ReactNode {
  const { ui } = useTranslator();
  const { component: name = '', props } = usePageSource();
  const contract = useMemo(() => contractOf(name, props), [name, props]);
  const isOwn = Component !== BackendPage && !props[TOOL_PROP];
  const ref = useRef<HTMLDivElement>(null);
  useArrivalFocus(ref, isOwn ? `${visitKey}:${name}` : undefined);

  if (isOwn) {
    return (
      <div ref={ref} data-owner="app">
        {withLayouts(
          <Component key={visitKey} {...props} />,
          (Component as { layout?: unknown }).layout,
          props,
        )}
      </div>
    );
  }
  if (isBlank(contract)) return <PageFault cause={ui('fault.unknown_page', { name })} />;
  return (
    <VisitKeyContext value={visitKey}>
      <BackendPage contract={contract} />
    </VisitKeyContext>
  );
}

/** Moodle's `FormPage` has a form's data in place of a contract. With no `action`, it posts to its own address. */
function contractOf(name: string, { contract, title, schema, values, meta }: Dictionary): unknown {
  if (name === 'Fragment') return contractOfFragment(contract);
  if (name !== 'FormPage' || !isBlank(contract)) return contract;
  const form = { type: 'form_panel', key: 'form', data: { schema, values, meta } };
  return { page: { key: name, title }, layout: { regions: { content: [form] } } };
}

/** A fragment that is opened by its own address has no page to go into, so its blocks make one. */
function contractOfFragment(fragment: unknown): unknown {
  const { payload, notifications } = asDictionary(fragment);
  const content = isDictionary(payload) ? (payload.blocks ?? ('type' in payload ? [payload] : [])) : [];
  return { notifications, layout: { regions: { content } } };
}

function BackendPage({ contract }: Dictionary): ReactNode {
  return <ContractPage contract={contract} />;
}

/** Inertia's persistent layouts: a component, a list of them, or an arrow function that wraps the page. */
function withLayouts(page: ReactNode, layout: unknown, props: Dictionary): ReactNode {
  if (typeof layout === 'function' && layout.prototype === undefined) {
    const wrapped: unknown = (layout as (page: ReactNode) => unknown)(page);
    return isValidElement(wrapped) ? wrapped : page;
  }
  const layouts = [layout ?? []].flat() as ComponentType<Dictionary>[];
  return layouts.reduceRight((inner, Layout) => <Layout {...props}>{inner}</Layout>, page);
}

export async function preloadBlocks(contract: unknown, unstarted: readonly Plugin[] = []): Promise<void> {
  if (!isDictionary(contract)) return;
  const { page } = readPageOnce(contract);
  const types = new Set(blocksOf(page).map(({ block }) => block.type));
  const components: unknown[] = Array.from(
    types,
    (type) => resolveBlock(type) ?? unstarted.map(({ blocks = {} }) => own(blocks, type)).find(Boolean),
  );
  components.push(resolveLayout(page.layout.template), resolveShell(page.shell));
  await Promise.all(
    components.flatMap(
      (component) => (component as { preload?: () => Promise<void> } | undefined)?.preload?.() ?? [],
    ),
  );
}
