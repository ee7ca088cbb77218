import type { GenericSchema, InferOutput } from 'valibot';
import { formatOf as treeOf } from '../blocks/editors/condition-tree/formats.ts';
import { conditionTree } from '../blocks/editors/condition-tree/reader.ts';
import { extentOfFlow, flowEditor } from '../blocks/editors/flow-editor/reader.ts';
import { extentOfFields, formBuilder } from '../blocks/editors/form-builder/reader.ts';
import { extentOfBoard, kanbanBoard } from '../blocks/editors/kanban-board/reader.ts';
import { extentOfRules } from '../blocks/editors/rules/model.ts';
import { formatOf as sentencesOf } from '../blocks/editors/sentence-builder/formats.ts';
import { sentenceBuilder } from '../blocks/editors/sentence-builder/reader.ts';
import { refusalOf, type Extent } from '../blocks/editors/shared/limits.ts';
import { read, type ContractFault } from '../contract/read.ts';
import { createI18n } from '../i18n/core/create-i18n.ts';
import { editors } from '../i18n/messages/editors.ts';
import { own } from '../lib/values.ts';

type Measure = (data: unknown) => Extent | undefined;

function measure<Schema extends GenericSchema>(
  reader: Schema,
  extentOf: (data: InferOutput<Schema>) => Extent,
): Measure {
  return (data) => {
    const { value } = read(reader, data);
    return value === undefined ? undefined : extentOf(value);
  };
}

const MEASURES: Readonly<Record<string, Measure>> = {
  condition_tree: measure(conditionTree, (data) => extentOfRules(treeOf(data).root)),
  sentence_builder: measure(sentenceBuilder, (data) => extentOfRules(sentencesOf(data).root)),
  form_builder: measure(formBuilder, ({ fields }) => extentOfFields(fields)),
  flow_editor: measure(flowEditor, extentOfFlow),
  kanban_board: measure(kanbanBoard, ({ columns }) => extentOfBoard(columns)),
};

/** What a page would show in place of an editor. */
export function editorFaults(type: string, data: unknown): ContractFault[] {
  const extent = own(MEASURES, type)?.(data);
  if (!extent) return [];
  const { t, format } = createI18n({ locale: 'en', messages: { en: editors } });
  const message = refusalOf(extent, { ui: t, format });
  return message ? [{ path: '', message }] : [];
}
