import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { DAY, now, type Activity } from '../data/campus.ts';
import type { Translate } from '../i18n/translate.ts';

export type ActionDescriptor = NonNullable<BlockDescriptor['actions']>[number];

interface PageParts extends NonNullable<PageContract['page']> {
  key: string;
  title: string;
  /** @default 'product' */
  shell?: string;
  /** @default 'stack' */
  template?: string;
  regions: Record<string, BlockDescriptor[]>;
  meta?: Dictionary;
  help?: PageContract['help'];
}

/** The envelope that all of the demo's pages share. */
export function contract(t: Translate, parts: PageParts): PageContract {
  const { shell = 'product', template = 'stack', regions, meta, help, ...page } = parts;
  return {
    version: '1',
    shell,
    page,
    layout: { template, regions, meta },
    help,
    entities: { course: '/courses/{id}', learner: '/learners/{id}' },
    resources: { branding: { appName: t('app.name') } },
  };
}

export function link(id: string, label: string, href: string): ActionDescriptor {
  return { id, label, target: { kind: 'link', href } };
}

export function request(
  id: string,
  label: string,
  endpoint: string,
  method: 'post' | 'patch' | 'delete' = 'post',
): ActionDescriptor {
  return { id, label, target: { kind: 'request', endpoint, method } };
}

export function metric(
  key: string,
  label: string,
  value: number | string,
  more?: Dictionary,
): BlockDescriptor {
  return { type: 'metric_card', key, data: { label, value, ...more } };
}

export function field(key: string, component: string, label: string, more?: Dictionary): Dictionary {
  return { kind: 'field', key, component, props: { label, ...more } };
}

export function courseLinkColumn(t: Translate): Dictionary {
  return { key: 'title', label: t('course.course'), variant: 'link', entity: { type: 'course', id: 'id' } };
}

export function numberColumn(key: string, label: string): Dictionary {
  return { key, label, format: 'number', align: 'right', sortable: true };
}

const ACTIVITY_LOOKS: Record<Activity['kind'], { icon: string; color: string }> = {
  created: { icon: 'plus', color: 'info' },
  updated: { icon: 'pencil', color: 'neutral' },
  published: { icon: 'check', color: 'success' },
  archived: { icon: 'archive', color: 'warning' },
  deleted: { icon: 'trash', color: 'destructive' },
};

export function timeline(t: Translate, activity: readonly Activity[]): BlockDescriptor {
  const entries = activity
    .map(({ kind, actor, courseTitle, at }, index) => ({
      id: String(index),
      actor,
      action: t(`activity.${kind}`),
      detail: courseTitle,
      timestamp: at,
      ...ACTIVITY_LOOKS[kind],
    }))
    .toReversed();
  const dayAgo = now() - DAY;
  const groups = [
    { label: t('activity.last_day'), entries: entries.filter(({ timestamp }) => timestamp > dayAgo) },
    { label: t('activity.earlier'), entries: entries.filter(({ timestamp }) => timestamp <= dayAgo) },
  ];
  return {
    type: 'activity_timeline',
    key: 'activity',
    data: { groups: groups.filter((group) => group.entries.length > 0) },
  };
}
