import { defineMessages } from 'lodger/i18n';

export const saving = /* @__PURE__ */ defineMessages({
  'save.conflict': 'Your change has not been saved, and is not lost. Choose which to keep.',
  'save.conflict.mine': 'Go on with mine',
  'save.conflict.theirs': 'Take theirs',
  'save.conflict.title': 'Someone else saved first',
  'save.refused': 'This was not saved',
});
