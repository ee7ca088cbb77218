import { defineChangeTests } from './changes.ts';
import { definePropTests } from './props.ts';
import { defineRequestTests } from './requests.ts';
import { defineSiteTests } from './site.ts';

/** The kit's protocol over HTTP, in any host. `test` has `protocolFixtures` and `probe`. */
export function defineProtocolSuite(test) {
  defineChangeTests(test);
  defineRequestTests(test);
  definePropTests(test);
  defineSiteTests(test);
}
