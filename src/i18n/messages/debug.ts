import { defineMessages } from 'lodger/i18n';

export const debug = defineMessages({
  'debug.title': 'Debug mode: this page may have mistakes',
});
