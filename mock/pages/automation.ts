import type { PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { estimateAudience } from '../data/audience.ts';
import { byId, CATEGORIES, type Campus } from '../data/campus.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract } from './parts.ts';

export const EDITORS = {
  rules: 'condition_tree',
  audience: 'sentence_builder',
  survey: 'form_builder',
  flow: 'flow_editor',
  board: 'kanban_board',
};

export type EditorName = keyof typeof EDITORS;

const rule = (field: string, operator: string, value: unknown): Dictionary => ({
  id: field,
  field,
  operator,
  value,
});

/** What each editor holds until it is first saved. */
const FIRST: Record<EditorName, (t: Translate, campus: Campus) => Dictionary> = {
  rules: () => ({
    operator: 'and',
    rules: [rule('progress', 'gte', 80), rule('suspended', 'equals', false)],
    groups: [
      {
        id: 'either',
        operator: 'or',
        rules: [rule('subject', 'in', ['data', 'design']), rule('courses', 'gt', 3)],
        groups: [],
      },
    ],
  }),
  audience: () => ({
    groups: [
      { id: 'keen', rules: [rule('progress', 'gte', 70), rule('suspended', 'equals', false)] },
      { id: 'designers', rules: [rule('subject', 'equals', 'design')] },
    ],
  }),
  survey: (t) => ({
    fields: [
      {
        id: 'useful',
        type: 'radio',
        label: t('automation.ask.useful'),
        required: true,
        options: ['yes', 'no'].map((value) => ({ value, label: t(`automation.ask.${value}`) })),
      },
      {
        id: 'missing',
        type: 'textarea',
        label: t('automation.ask.missing'),
        visible_when: { field: 'useful', operator: 'equals', value: 'no' },
      },
      { id: 'hours', type: 'number', label: t('automation.ask.hours') },
    ],
  }),
  flow: (t) => ({
    nodes: Object.entries({ enrols: 'trigger', idle: 'condition', remind: 'action', tell: 'action' }).map(
      ([id, type]) => ({ id, type, label: t(`automation.step.${id}`) }),
    ),
    edges: [
      { source: 'enrols', target: 'idle' },
      { source: 'idle', target: 'remind' },
    ],
  }),
  board(t, campus) {
    const cards = campus.courses.slice(0, 10).map(({ id, title, category, teacherId, startsOn }, index) => ({
      id,
      title,
      status: t(`category.${category}`),
      ...(index > 0 && { assignee: byId(campus.teachers, teacherId)?.name, dueDate: startsOn }),
    }));
    const columns = ['ideas', 'writing', 'review', 'ready'];
    return {
      columns: columns.map((id, place) => ({
        id,
        title: t(`automation.column.${id}`),
        cards: cards.slice(place * 3, place * 3 + 3),
      })),
    };
  },
};

export function storedIn(
  t: Translate,
  campus: Campus,
  name: EditorName,
): { revision: number; value: Dictionary } {
  return campus.automation[name] ?? { revision: 1, value: FIRST[name](t, campus) };
}

function learnerFields(t: Translate): Dictionary[] {
  const types = {
    progress: 'number',
    courses: 'number',
    subject: 'select',
    seen: 'date',
    suspended: 'boolean',
    email: 'text',
  };
  const subjects = CATEGORIES.map((value) => ({ value, label: t(`category.${value}`) }));
  return Object.entries(types).map(([key, type]) => ({
    key,
    type,
    label: t(`automation.field.${key}`),
    options: type === 'select' ? subjects : [],
  }));
}

export function createAutomationPageContract(
  t: Translate,
  campus: Campus,
  name: EditorName,
  canEdit: boolean,
): PageContract {
  const { revision, value } = storedIn(t, campus, name);
  const url = `/automation/${name}`;
  const data = {
    ...value,
    revision: String(revision),
    ...(canEdit && (name === 'board' ? { moveEndpoint: `${url}/move` } : { saveEndpoint: url })),
    ...(['rules', 'audience'].includes(name) && { availableFields: learnerFields(t) }),
    ...(name === 'audience' && {
      audienceEstimate: estimateAudience(campus, value),
      estimateEndpoint: `${url}/estimate`,
    }),
  };
  return contract(t, {
    key: `automation-${name}`,
    title: t(`nav.automation.${name}`),
    subtitle: t(`automation.${name}`),
    regions: { content: [{ type: EDITORS[name], key: name, data }] },
  });
}
