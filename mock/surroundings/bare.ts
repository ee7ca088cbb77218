import { pageScript, textReply } from '../../src/cli/server/http.ts';
import { stylesheet } from './html.ts';
import type { Surroundings } from './surroundings.ts';

export const bare: Surroundings = {
  frame: (_, { content, switcher }) => ({
    head: stylesheet('bare'),
    body: `<body><header data-host-header><strong>Lodger</strong>${switcher}</header><main>${content}</main></body>`,
  }),
  mount: (page) => `<div id="middag-app"></div>${pageScript('middag-app', page)}`,
  tokenProp: 'csrf_token',
  tokensIn: ({ headers, body }) => [headers['x-csrf-token'], headers['x-xsrf-token'], body._token],
  refusal: textReply(419, 'The CSRF token is missing or wrong.'),
  pageParam: 'page',
};
