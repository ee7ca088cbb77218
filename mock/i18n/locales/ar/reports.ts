export const reports: Record<string, string> = {
  'reports.subtitle': 'التسجيل والإتمام خلال الأسابيع الاثني عشر الأخيرة',
  'reports.intake': 'الإتمام حسب أسبوع التسجيل',
  'reports.categories': 'التسجيلات حسب الفئة',
  'reports.teachers': 'التسجيلات حسب المعلم',
  'reports.courses': 'الإتمام حسب المقرر',
  'reports.average': 'متوسط التقدّم',
};
