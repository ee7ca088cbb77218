import { basename } from 'node:path';
import { isDictionary, type Dictionary } from '../../src/lib/values.ts';
import { readJson } from './read-json.ts';

export interface ViewedPage {
  component: string;
  props: Dictionary;
}

/** The page that a file describes, in any of the shapes that the viewer takes. Throws the cause. */
export function readViewedPage(file: string): ViewedPage {
  const json = readJson(file);
  const name = basename(file);

  if (isDictionary(json) && 'props' in json && typeof json.component === 'string') {
    return { component: json.component, props: isDictionary(json.props) ? json.props : {} };
  }
  if (isDictionary(json) && isDictionary(json.contract)) return { component: 'Page', props: json };
  if (isDictionary(json) && ('layout' in json || 'shell' in json))
    return { component: 'Page', props: { contract: json } };
  return pageOfBlocks(name, blocksIn(json, name));
}

export function pageOfBlocks(title: string, blocks: readonly unknown[]): ViewedPage {
  const contract = {
    version: '1',
    shell: 'basic',
    page: { key: title, title },
    layout: { template: 'stack', regions: { content: blocks } },
  };
  return { component: 'Page', props: { contract } };
}

function blocksIn(json: unknown, name: string): unknown[] {
  if (isDescriptor(json)) return [withKey(json, 0)];
  if (Array.isArray(json) && json.some(isDescriptor)) return json.map(withKey);

  const type = /\.([a-z]\w*)\.json$/i.exec(name)?.[1];
  // `x.page.json` is the usual name for a whole page, so such a file is a page gone wrong.
  if (type && type !== 'page' && typeof json === 'object' && json !== null) {
    return [{ type, key: type, ...partsOf(json) }];
  }
  throw new Error(
    'The file holds no page and no block. Expected a contract (with "layout"), an Inertia page (with "component" and ' +
      '"props"), {"contract": …}, or blocks (with "type"). For bare block data, put the type in the name: x.dense_table.json.',
  );
}

/** A chart's own data has a `data` field too, which is a list of rows beside its `series`. */
function partsOf(json: object): Dictionary {
  if (!isDictionary(json) || !('data' in json) || 'series' in json) return { data: json };
  const { data, title, subtitle, variant, actions, meta } = json;
  return { data, title, subtitle, variant, actions, meta };
}

function isDescriptor(value: unknown): value is Dictionary {
  return isDictionary(value) && typeof value.type === 'string' && ('data' in value || 'key' in value);
}

function withKey(block: unknown, index: number): unknown {
  return isDictionary(block) ? { key: `block-${index + 1}`, ...block } : block;
}
