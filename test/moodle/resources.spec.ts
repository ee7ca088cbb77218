import { defineResourceSuite } from '../hosts/resources/suite.ts';
import { test, urlOf } from './fixtures.ts';

defineResourceSuite(
  test.extend({
    desk: ({ enter }, provide) =>
      provide({
        url: (route) => urlOf('lodgerdesk', route || '/'),
        enter: (route, as) => enter(route || '/', { as, plugin: 'lodgerdesk' }),
      }),
  }),
);
