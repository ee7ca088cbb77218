import type { Reply } from '../../src/cli/server/http.ts';
import type { Visit } from '../server/visit.ts';

/** The parts of a host's page that its chrome goes round. */
interface Chrome {
  /** HTML: the mount, or one of the host's own pages. */
  content: string;
  /** HTML: the controls for surroundings and language. */
  switcher: string;
}

/** All that differs between the hosts that the demo imitates. */
export interface Surroundings {
  /** HTML for the head, the `<body>` element, and attributes for `<html>`. */
  frame: (visit: Visit, chrome: Chrome) => { head: string; body: string; rootAttributes?: string };
  /** The mount element, with the first page. */
  mount: (page: object) => string;
  /** The shared prop that carries the CSRF token. */
  tokenProp: string;
  /** The places where this host looks for the token. */
  tokensIn: (visit: Visit) => unknown[];
  refusal: Reply;
  /** The query parameter of a table's page. */
  pageParam: string;
}
