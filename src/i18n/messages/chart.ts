export const chart = {
  'chart.category': 'Category',
  'chart.empty': 'No data to chart yet',
  'chart.label': 'Chart',
  'chart.legend': 'Legend',
  'chart.no_value': 'No value',
  'chart.series': 'Series {number}',
  'chart.share': 'Share',
};
