export const lessons: Record<string, string> = {
  'lessons.title': 'Title',
  'lessons.languages': 'Languages',
  'lessons.slug': 'Address',
  'lessons.body': 'Text',
  'lessons.label': 'Label in the course menu',
  'lessons.save': 'Save the draft',
  'lessons.release': 'Release',
  'lessons.saved': 'The draft is saved.',
  'lessons.past': 'Choose a time in the future.',
};
