export const reports: Record<string, string> = {
  'reports.subtitle': 'Matrículas e conclusões nas últimas doze semanas',
  'reports.intake': 'Conclusão por semana de matrícula',
  'reports.categories': 'Matrículas por categoria',
  'reports.teachers': 'Matrículas por professor',
  'reports.courses': 'Conclusão por curso',
  'reports.average': 'Progresso médio',
};
