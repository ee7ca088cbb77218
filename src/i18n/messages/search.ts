import { defineMessages } from 'lodger/i18n';

export const search = /* @__PURE__ */ defineMessages({
  'search.count': 'Results: {count}',
  'search.failed': 'The search did not work',
  'search.none': 'Nothing was found for “{query}”',
  'search.none.hint': 'Check the spelling, or try fewer words.',
  'search.placeholder': 'Search pages and records',
  'search.title': 'Search',
});
