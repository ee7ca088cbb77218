import { navigation } from '../contract/navigation.ts';
import { adminTabs } from '../contract/panels.ts';
import { read } from '../contract/read.ts';
import { asDictionary, isDictionary, type Dictionary } from '../lib/values.ts';
import { TOOL_PROP } from '../registry/extensions.ts';
import type { Running, ShownPage } from './services.ts';
import { TOOL_PARAM, toolUrl } from './tool-url.ts';

/** A tool is drawn as a page with one block, of this type. */
export const toolType = (name: string): string => `lodger_tool:${name}`;

/** The props with the tools in the navigation, and with the one that the address names in the page's place. */
export function withTools(page: ShownPage, owners: ReadonlyMap<string, Running>): Dictionary {
  const { props, url } = page;
  const query = new URL(url, location.href).searchParams;
  const links = [...owners].flatMap(([name, { plugin, services }]) => {
    const { title = name, icon, capability } = plugin.tools?.[name] ?? {};
    const label = typeof title === 'string' ? title : { domain: plugin.name, ...title };
    return capability && !services.auth.can(capability)
      ? []
      : { name, key: toolType(name), label, icon, href: toolUrl(page, name) };
  });
  if (links.length === 0) return props;

  const open = links.find(({ name }) => name === query.get(TOOL_PARAM));
  const contract = asDictionary(props.contract);
  const menu = read(navigation, props.navigation ?? {}).value;
  const tabs = read(adminTabs, props.admin_tabs ?? {}).value;
  // Where the host draws the menu, the tools are tabs beside the page.
  const own = {
    key: 'page',
    label: isDictionary(contract.page) ? contract.page.title : undefined,
    href: toolUrl(page),
  };
  const placed = menu?.tree.length
    ? {
        navigation: {
          ...menu,
          tree: [...menu.tree, ...links],
          ...(open && { activeKey: open.key, drilldownStack: [] }),
        },
        ...(open && { admin_tabs: undefined }),
      }
    : {
        admin_tabs: {
          items: [...(tabs?.items.length ? tabs.items : [own]), ...links],
          active: open?.key ?? tabs?.active ?? 'page',
        },
      };
  if (!open) return { ...props, ...placed };

  const { key, label, icon } = open;
  const content = [{ type: key, key: open.name, data: Object.fromEntries(query) }];
  const { resources, entities } = contract;
  return {
    ...props,
    ...placed,
    [TOOL_PROP]: true,
    overlay: false,
    help: undefined,
    contract: { resources, entities, page: { key, title: label, icon }, layout: { regions: { content } } },
  };
}
