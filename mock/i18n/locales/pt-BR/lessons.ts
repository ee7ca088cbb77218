export const lessons: Record<string, string> = {
  'lessons.title': 'Título',
  'lessons.languages': 'Idiomas',
  'lessons.slug': 'Endereço',
  'lessons.body': 'Texto',
  'lessons.label': 'Rótulo no menu do curso',
  'lessons.save': 'Salvar o rascunho',
  'lessons.release': 'Lançamento',
  'lessons.saved': 'O rascunho foi salvo.',
  'lessons.past': 'Escolha um horário no futuro.',
};
