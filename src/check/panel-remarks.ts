import * as v from 'valibot';
import { help } from '../contract/panels.ts';
import { shape } from '../contract/schema.ts';
import { asDictionary, type Dictionary } from '../lib/values.ts';
import { editable, editorSettings, inspectorSettings } from '../page/panels/reader.ts';
import { readerNotes } from './reader-notes.ts';
import type { IsRegistered } from './registered.ts';
import type { Remark } from './remarks.ts';
import { entriesOf } from './walk.ts';

const panels = shape({
  help: v.optional(help),
  inspector: v.optional(inspectorSettings),
  editablePanel: v.optional(shape({ ...entriesOf(editorSettings), descriptor: v.optional(editable) })),
});

/** What is passed over in the settings of the side panels, which stand beside the contract or in it. */
export function panelRemarks(props: Dictionary, isRegistered: IsRegistered): Remark[] {
  return [props, asDictionary(props.contract)].flatMap(({ help, inspector, editablePanel }) =>
    readerNotes(panels, { help, inspector, editablePanel }, isRegistered),
  );
}
