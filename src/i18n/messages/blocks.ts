import { defineMessages } from 'lodger/i18n';

export const blocks = defineMessages({
  'cards.extension': 'Extension',
  'cards.latency': 'Latency',
  'cards.open': 'Open',
  'cards.run': 'Run',
  'cards.untitled': 'Untitled',

  'chart.category': 'Category',
  'chart.empty': 'No data to chart yet',
  'chart.label': 'Chart',
  'chart.legend': 'Legend',
  'chart.no_value': 'No value',
  'chart.series': 'Series {number}',
  'chart.share': 'Share',

  'detail.copy_field': 'Copy {label}',

  'empty.error': 'Something went wrong',
  'empty.no_results': 'Nothing matches',
  'empty.permission': 'You do not have access to this',

  'markdown.label': 'Text',

  'status.about': 'About {label}',
  'status.score': 'Score',

  'tabs.invalid': '(has errors)',

  'timeline.empty': 'No activity yet',
  'timeline.mark_read': 'Mark as read',
  'timeline.more': 'Show more',
  'timeline.system': 'System',
  'timeline.unread': 'Unread',
});
