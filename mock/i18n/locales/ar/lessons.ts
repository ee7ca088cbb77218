export const lessons: Record<string, string> = {
  'lessons.title': 'العنوان',
  'lessons.languages': 'اللغات',
  'lessons.slug': 'العنوان على الويب',
  'lessons.body': 'النص',
  'lessons.label': 'التسمية في قائمة الدورة',
  'lessons.save': 'حفظ المسودة',
  'lessons.release': 'إصدار',
  'lessons.saved': 'حُفظت المسودة.',
  'lessons.past': 'اختر وقتًا في المستقبل.',
};
