import { basename } from 'node:path';
import type { FilePage } from '../../check/findings.ts';
import { asDictionary, isDictionary, type Dictionary } from '../../lib/values.ts';
import { readJson } from './read-json.ts';

const BLOCKS_PATH = 'contract.layout.regions.content';

/** The page that a file describes: an Inertia page, its props, a contract, blocks or a block's data. Throws the cause. */
export function readPageFile(file: string): FilePage {
  const json = readJson(file);
  const name = basename(file);

  if (isDictionary(json) && 'props' in json && typeof json.component === 'string') {
    const props = asDictionary(json.props);
    return { component: json.component, props, pathInFile: (path) => `props.${path}` };
  }
  if (isDictionary(json) && isDictionary(json.contract)) return pageOf(json, '');
  if (isDictionary(json) && ['layout', 'shell', 'page'].some((key) => key in json))
    return pageOf({ contract: json }, 'contract');
  const { blocks, root } = blocksIn(json, name);
  return pageOf(pageOfBlocks(name, blocks).props, BLOCKS_PATH + root);
}

/** `root` is where the file's own content lies within the props. */
function pageOf(props: Dictionary, root: string): FilePage {
  return { component: 'Page', props, pathInFile: (path) => path.slice(root.length).replace(/^\./, '') };
}

export function pageOfBlocks(title: string, blocks: readonly unknown[]): FilePage {
  const contract = {
    version: '1',
    shell: 'basic',
    page: { key: 'file', title },
    layout: { template: 'stack', regions: { content: blocks } },
  };
  return pageOf({ contract }, BLOCKS_PATH);
}

function blocksIn(json: unknown, name: string): { blocks: unknown[]; root: string } {
  if (isDescriptor(json)) return { blocks: [withKey(json, 0)], root: '.0' };
  if (Array.isArray(json) && json.some(isDescriptor)) return { blocks: json.map(withKey), root: '' };

  const type = /\.([a-z]\w*)\.json$/i.exec(name)?.[1];
  // `x.page.json` is the usual name for a whole page, so such a file is a page gone wrong.
  if (type && type !== 'page' && typeof json === 'object' && json !== null) {
    const parts = partsOf(json);
    return { blocks: [{ type, key: type, ...parts }], root: parts.data === json ? '.0.data' : '.0' };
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
