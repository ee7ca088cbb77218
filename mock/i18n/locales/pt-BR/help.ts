export const help: Record<string, string> = {
  'help.subtitle': 'O que é esta demonstração e o que experimentar',
  'help.body': [
    '## Sobre esta demonstração',
    '',
    'O servidor descreve cada página em JSON, e o **Lodger** a desenha dentro do site. Os dados ficam na memória até o servidor parar.',
    '',
    '## O que experimentar',
    '',
    '- Busque, filtre e ordene os cursos, abra um deles e volte.',
    '- Crie um curso com o código `DAT-101`, que já está em uso.',
    '- Emita os certificados e acompanhe a tarefa até o fim.',
    '- Troque o ambiente e o idioma na barra superior.',
  ].join('\n'),
  'help.new_course': 'Três etapas, todas verificadas pelo servidor',
  'help.reports': 'Blocos que carregam depois da página',
  'help.tools': 'Uma tarefa acompanhada até terminar',
  'help.account': 'Uma página escrita em React',
  'help.courses':
    'Um curso começa como rascunho. Os alunos o veem quando ele é publicado e mantêm o progresso quando é arquivado.',
  'help.courses_tip': 'Marque várias linhas para publicar, arquivar ou excluir de uma vez.',
};
