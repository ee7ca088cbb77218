import type { GenericSchema } from 'valibot';
import { formPanel } from '../blocks/form-panel/reader.ts';
import { blockReaders } from '../blocks/readers.ts';
import { hintsOf, type Block } from '../contract/block.ts';
import { excessIn } from '../contract/limits.ts';
import { navigation } from '../contract/navigation.ts';
import { blocksOf, excessInLazy, readPage, validatePageContract } from '../contract/page.ts';
import { adminTabs, help, searchSettings } from '../contract/panels.ts';
import { read, under, type ContractFault } from '../contract/read.ts';
import { auth, theme } from '../contract/shared-props.ts';
import { hostSettings } from '../host/settings.ts';
import { isBlank, own, type Dictionary } from '../lib/values.ts';
import { blockNotes } from './block-notes.ts';
import { blockRemarks } from './block-remarks.ts';
import { editorFaults } from './editor-faults.ts';
import { contractRemarks, frameNotes } from './frame-notes.ts';
import { panelRemarks } from './panel-remarks.ts';
import { readerNotes } from './reader-notes.ts';
import { NOTHING_REGISTERED } from './registered.ts';
import { locate, withoutRepeats, type Remark } from './remarks.ts';
import { rowNotes } from './row-notes.ts';
import { unregistered } from './suggest.ts';

const SHARED_PROPS: Readonly<Record<string, GenericSchema>> = {
  admin_tabs: adminTabs,
  auth,
  help,
  lodgerHost: hostSettings,
  lodgerSearch: searchSettings,
  navigation,
  theme,
};

export interface FilePage {
  component: string;
  props: Dictionary;
  /** Turns a path within the props into the path within the file, which may hold only part of a page. */
  pathInFile: (path: string) => string;
}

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

/** Such as "1 fault, 2 notes". Empty when there is nothing. */
export function countFindings({ faults, notes }: Findings): string {
  return [faults.length && count(faults.length, 'fault'), notes.length && count(notes.length, 'note')]
    .filter(Boolean)
    .join(', ');
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** Paths are within the file. */
export function findingsOf(
  { component, props, pathInFile }: FilePage,
  isRegistered = NOTHING_REGISTERED,
): Findings {
  const faults = Object.entries(SHARED_PROPS).flatMap(([name, schema]) =>
    isBlank(props[name]) ? [] : under(name, read(schema, props[name]).faults),
  );
  const notes: ContractFault[] = [];
  const remarks: Remark[][] = [];

  if (component === 'FormPage' && isBlank(props.contract)) {
    faults.push(...dataFaults('form_panel', props));
    remarks.push(readerNotes(formPanel, { schema: props.schema, meta: props.meta }, isRegistered));
  } else if (component !== 'Page' && isBlank(props.contract)) {
    notes.push({ path: 'contract', message: `None, so the app must have a page named "${component}"` });
  } else {
    faults.push(...under('contract', validatePageContract(props.contract) ?? []));
    const { page } = readPage(props.contract);
    notes.push(...under('contract', frameNotes(page, isRegistered)));
    if (!excessIn(props.contract))
      remarks.push(contractRemarks(props.contract, page, isRegistered), panelRemarks(props, isRegistered));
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
      // Its data is the app's affair, also where it takes the place of a built-in block.
      if (isRegistered('block', block.type)) continue;
      faults.push(...under(dataPath, [...dataFaults(block.type, data), ...editorFaults(block.type, data)]));
      notes.push(
        ...under(dataPath, [...blockNotes(block, data, props, isRegistered), ...rowNotes(block.type, data)]),
      );
      remarks.push(blockRemarks(block, data, isRegistered));
      if (block.type !== '')
        notes.push(
          ...unregistered(`${path}.type`, 'block', block.type, Object.keys(blockReaders), isRegistered),
        );
    }
  }
  const inFile = ({ path, message }: ContractFault): ContractFault => ({ path: pathInFile(path), message });
  const allNotes = withoutRepeats([...notes, ...locate(remarks.flat(), props)]);
  return { faults: faults.map(inFile), notes: allNotes.map(inFile) };
}

function dataOf(block: Block, path: string, props: Dictionary): { data: unknown; dataPath: string } {
  const { lazyProp } = hintsOf(block);
  return lazyProp
    ? { data: own(props, lazyProp) ?? {}, dataPath: lazyProp }
    : { data: block.data, dataPath: `${path}.data` };
}

function dataFaults(type: string, data: unknown): ContractFault[] {
  const reader = own(blockReaders, type);
  return reader ? read(reader, data).faults : [];
}
