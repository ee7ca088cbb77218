import { account } from './account.ts';
import { automation } from './automation.ts';
import { common } from './common.ts';
import { courses } from './courses.ts';
import { dashboard } from './dashboard.ts';
import { help } from './help.ts';
import { host } from './host.ts';
import { lessons } from './lessons.ts';
import { people } from './people.ts';
import { reports } from './reports.ts';
import { settings } from './settings.ts';
import { tools } from './tools.ts';

export const en: Record<string, string> = {
  ...account,
  ...common,
  ...courses,
  ...dashboard,
  ...help,
  ...host,
  ...people,
  ...reports,
  ...settings,
  ...automation,
  ...lessons,
  ...tools,
};
