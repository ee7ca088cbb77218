import { conditionTree } from '../../../src/blocks/editors/condition-tree/reader.ts';
import { NODE_TYPES } from '../../../src/blocks/editors/flow-editor/model.ts';
import { flowEdge, flowNode } from '../../../src/blocks/editors/flow-editor/reader.ts';
import { builtField, formBuilder } from '../../../src/blocks/editors/form-builder/reader.ts';
import { kanbanBoard } from '../../../src/blocks/editors/kanban-board/reader.ts';
import { availableFields, sentRule } from '../../../src/blocks/editors/rules/reader.ts';
import { sentenceBuilder } from '../../../src/blocks/editors/sentence-builder/reader.ts';
import { FIELD_COMPONENTS } from '../../../src/fields/names.ts';
import { inside } from '../shapes.ts';
import { oneOf, part, without, type Spec } from '../spec.ts';
import { block } from './common.ts';

const SAVING = {
  saveEndpoint: 'Gets a POST of the value and the revision. Without it the block is read-only.',
  revision: 'Any text that changes with each save.',
  editable: 'Whether the reader may edit, as they may by default.',
};

const GROUP = {
  operator: { about: 'Whether all must match, or any.', reader: oneOf(['and', 'or']) },
  rules: 'The rules.',
  groups: 'Groups of rules, after the rules.',
};

const AVAILABLE = 'The fields that a rule can test. Without them, a field’s name is typed.';
const OPTIONS = 'The labels to choose from, by value.';
const TESTED = 'The key of the field that is tested.';
const COMPARED = 'What it is compared with.';
const FIELD_TYPE = {
  about: 'The kind of field.',
  reader: oneOf([...FIELD_COMPONENTS, 'dropdown', 'toggle']),
  custom: 'A field type that the app registers.',
};

const ruleGroup = part(
  'RuleGroup',
  'Rules that are joined by "and" or "or".',
  inside(conditionTree, 'groups'),
  ['operator?'],
  GROUP,
);

export const EDITORS: Spec[] = [
  block('condition_tree', 'An editor of nested rules.', {
    ...SAVING,
    ...GROUP,
    root: 'In place of rules and groups, a tree of nodes.',
    availableFields: AVAILABLE,
  }),
  block('sentence_builder', 'An editor of rules that read as sentences.', {
    ...SAVING,
    groups: 'Any group may match, with all of its rules.',
    availableFields: AVAILABLE,
    template: 'In place of groups, a sentence with `{name}` places.',
    slots: 'What each place of the template takes, by name.',
    rules: 'The rules of the template.',
    audienceEstimate: 'How many match, and out of how many.',
    estimateEndpoint: 'Gets the value at each pause in editing, and answers with a new estimate.',
  }),
  { ...ruleGroup, standsFor: [conditionTree, sentenceBuilder].map((reader) => inside(reader, 'groups')) },
  part('Rule', 'A test of one field.', sentRule, ['field', 'operator', 'value?'], {
    field: TESTED,
    operator: 'One of the field’s operators, such as `equals`.',
    value: COMPARED,
  }),
  part('RuleNode', 'A group with children, or else a rule.', inside(conditionTree, 'root'), [], {
    operator: { about: GROUP.operator.about, reader: oneOf(['AND', 'OR']) },
    children: 'The nodes of a group.',
    field: TESTED,
    comparator: 'One of the field’s operators, such as `equals`.',
    value: COMPARED,
  }),
  part('RuleField', 'A field that a rule can test.', availableFields, ['key', 'label?'], {
    key: 'Names the field.',
    label: 'Its name for the reader.',
    type: 'Picks its operators and its control. The default is `text`.',
    options: OPTIONS,
    operators: 'The operators to offer, in place of the type’s.',
  }),
  part('Slot', 'A place in a sentence’s template.', inside(sentenceBuilder, 'slots'), ['type?'], {
    type: 'The kind of value, such as `text`, `number` or `select`.',
    label: 'Its name for the reader.',
    options: OPTIONS,
  }),

  block('form_builder', 'An editor of a form’s fields.', {
    ...SAVING,
    fields: 'The fields so far.',
    palette: 'The kinds of field that the reader can add.',
    availableFields: without('`palette` says the same'),
  }),
  part('BuiltField', 'A field in a form builder.', builtField, ['id', 'label'], {
    id: 'Names the field.',
    type: FIELD_TYPE,
    label: 'Its name for the reader.',
    required: 'It must be filled in.',
    placeholder: 'What shows while it is empty.',
    helpText: 'A line that explains it.',
    options: OPTIONS,
    visible_when: 'Shows it only while this holds.',
  }),
  part('PaletteItem', 'A kind of field that the reader can add.', inside(formBuilder, 'palette'), ['label'], {
    type: FIELD_TYPE,
    label: 'Its name for the reader.',
    icon: 'An icon before the name.',
  }),

  block('flow_editor', 'An editor of steps and the arrows between them.', {
    ...SAVING,
    nodes: 'The steps.',
    edges: 'The arrows.',
  }),
  part('FlowNode', 'A step of a flow.', flowNode, ['id', 'label'], {
    id: 'Names the step.',
    type: {
      about: 'The kind of step. The default is `action`.',
      reader: oneOf(NODE_TYPES),
      custom: 'A kind of the plugin’s own.',
    },
    label: 'Its text.',
    position: 'Where it stands. Without one it is laid out.',
  }),
  part('FlowEdge', 'An arrow from one step to another.', flowEdge, ['source', 'target'], {
    id: 'Names the arrow.',
    source: 'The id of the step that it leaves.',
    target: 'The id of the step that it leads to.',
    label: 'Its text.',
  }),

  block('kanban_board', 'Cards that the reader moves between columns.', {
    ...SAVING,
    columns: 'The columns.',
    moveEndpoint: 'Gets a POST for each move, in place of a Save button.',
  }),
  part('KanbanColumn', 'A column of a board.', inside(kanbanBoard, 'columns'), ['id', 'title'], {
    id: 'Names the column.',
    title: 'The heading.',
    cards: 'Its cards.',
  }),
  part('KanbanCard', 'A card on a board.', inside(kanbanBoard, 'columns.cards'), ['id', 'title'], {
    id: 'Names the card.',
    title: 'The heading.',
    description: 'A line under the heading.',
    status: 'A badge on the card.',
    statusIntent: 'The badge’s colour.',
    assignee: 'The name of the person who has it.',
    dueDate: 'When it is due, as Unix seconds or ISO text.',
    href: 'Makes the heading a link.',
  }),
];
