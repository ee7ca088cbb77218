export const reports: Record<string, string> = {
  'reports.subtitle': 'Enrolment and completion over the last twelve weeks',
  'reports.intake': 'Completion by week of enrolment',
  'reports.categories': 'Enrolments by category',
  'reports.teachers': 'Enrolments by teacher',
  'reports.courses': 'Completion by course',
  'reports.average': 'Average progress',
};
