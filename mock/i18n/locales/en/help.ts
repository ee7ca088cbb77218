export const help: Record<string, string> = {
  'help.subtitle': 'What this demo is, and what to try',
  'help.body': [
    '## About this demo',
    '',
    'The server describes each page as JSON, and **Lodger** draws it inside the host. The data lives in memory and lasts until the server stops.',
    '',
    '## Things to try',
    '',
    '- Search, filter and sort the courses, open one, then go back.',
    '- Create a course with the code `DAT-101`, which is taken.',
    '- Issue the certificates, and watch the job finish.',
    '- Change the surroundings and the language in the bar at the top.',
  ].join('\n'),
  'help.new_course': 'Three steps, each checked by the server',
  'help.reports': 'Blocks that load after the page',
  'help.tools': 'A job that is polled until it ends',
  'help.account': 'A page written in React',
  'help.courses':
    'A course starts as a draft. Learners see it once it is published, and keep their progress when it is archived.',
  'help.courses_tip': 'Tick several rows to publish, archive or delete them together.',
};
