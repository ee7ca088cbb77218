import { isDeepStrictEqual } from 'node:util';
import type { GenericSchema } from 'valibot';
import { blockReaders } from '../../blocks/readers.ts';
import { hintsOf, type Block } from '../../contract/block.ts';
import { navigation } from '../../contract/navigation.ts';
import { blocksOf, excessInLazy, readPage, validatePageContract } from '../../contract/page.ts';
import { adminTabs, help } from '../../contract/panels.ts';
import { read, under, type ContractFault } from '../../contract/read.ts';
import { auth, theme } from '../../contract/shared-props.ts';
import { hostSettings } from '../../host/settings.ts';
import { isBlank, isDictionary, own, type Dictionary } from '../../lib/values.ts';
import type { FilePage } from '../files/read-page.ts';
import { blockNotes } from './block-notes.ts';
import { editorFaults } from './editor-faults.ts';

const SHARED_PROPS: Readonly<Record<string, GenericSchema>> = {
  admin_tabs: adminTabs,
  auth,
  help,
  lodgerHost: hostSettings,
  navigation,
  theme,
};

export interface Findings {
  faults: ContractFault[];
  /** What may be a mistake, and may be meant. */
  notes: ContractFault[];
}

/** One line for each finding. */
export function describeFindings({ faults, notes }: Findings): string[] {
  const marked = notes.map(({ path, message }) => ({ path, message: `Note: ${message}` }));
  return [...faults, ...marked].map(({ path, message }) => (path ? `${path}: ${message}` : message));
}

/** Paths are within the file. */
export function findingsOf({ component, props, pathInFile }: FilePage): Findings {
  const faults = Object.entries(SHARED_PROPS).flatMap(([name, schema]) =>
    isBlank(props[name]) ? [] : under(name, read(schema, props[name]).faults),
  );
  const notes: ContractFault[] = [];

  if (component === 'FormPage' && isBlank(props.contract)) {
    faults.push(...dataFaults('form_panel', props));
  } else if (component !== 'Page' && isBlank(props.contract)) {
    notes.push({ path: 'contract', message: `None, so the app must have a page named "${component}"` });
  } else {
    faults.push(...under('contract', validatePageContract(props.contract) ?? []));
    const { page } = readPage(props.contract);
    const refused: string[] = [];
    for (const { block, path, outerProps } of blocksOf(page, props, 'contract.')) {
      const { data, dataPath } = dataOf(block, path, props);
      const { lazyProp } = hintsOf(block);
      if (refused.some((name) => name === lazyProp || outerProps.includes(name))) continue;
      const excess = lazyProp && excessInLazy(block, lazyProp, props, page);
      if (excess) {
        faults.push({ path: dataPath, message: excess });
        refused.push(lazyProp);
        continue;
      }
      // `validatePageContract` has seen the descriptors in the contract.
      if (outerProps.length > 0) faults.push(...under(path, block.faults));
      faults.push(...under(dataPath, [...dataFaults(block.type, data), ...editorFaults(block.type, data)]));
      notes.push(...under(dataPath, [...ignoredKeys(block.type, data), ...blockNotes(block, data, props)]));
      if (block.type !== '' && !own(blockReaders, block.type)) {
        const message = `"${block.type}" is no built-in block, so the app must register it`;
        notes.push({ path: `${path}.type`, message });
      }
    }
  }
  const inFile = ({ path, message }: ContractFault): ContractFault => ({ path: pathInFile(path), message });
  return { faults: faults.map(inFile), notes: notes.map(inFile) };
}

function dataOf(block: Block, path: string, props: Dictionary): { data: unknown; dataPath: string } {
  const { lazyProp } = hintsOf(block);
  return lazyProp
    ? { data: own(props, lazyProp) ?? {}, dataPath: lazyProp }
    : { data: block.data, dataPath: `${path}.data` };
}

/** The keys whose value makes no difference to the block, however wrong it is. Most are misspelt. */
function ignoredKeys(type: string, data: unknown): ContractFault[] {
  const reader = own(blockReaders, type);
  if (!reader || !isDictionary(data)) return [];
  const reading = read(reader, data);
  const isIgnored = (key: string): boolean =>
    [undefined, 'other', [[0]]].every((value) =>
      isDeepStrictEqual(read(reader, { ...data, [key]: value }), reading),
    );
  return Object.keys(data)
    .filter((key) => !isBlank(data[key]) && isIgnored(key))
    .map((path) => ({ path, message: `A ${type} block does not use this key` }));
}

function dataFaults(type: string, data: unknown): ContractFault[] {
  const reader = own(blockReaders, type);
  return reader ? read(reader, data).faults : [];
}
