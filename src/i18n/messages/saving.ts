import { defineMessages } from 'lodger/i18n';

export const saving = /* @__PURE__ */ defineMessages({
  'save.conflict': 'Your change has not been saved, and is not lost. Choose which to keep.',
  'save.conflict.mine': 'Go on with mine',
  'save.conflict.theirs': 'Take theirs',
  'save.conflict.title': 'Someone else saved first',
  'save.versions': 'Both versions',
  'save.versions.field': 'Field',
  'save.versions.merged':
    'If you go on with yours, their changes to the fields that you did not change are kept.',
  'save.versions.mine': 'Mine',
  'save.versions.theirs': 'Theirs',
  'save.versions.unchanged': 'not changed',
  'save.refused': 'This was not saved',
});
