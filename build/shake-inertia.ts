import MagicString from 'magic-string';
import { parseSync, type Node, type Program } from 'oxc-parser';
import type { Plugin } from 'vite';

/** Takes a declaration out. Whatever still calls it throws. */
const GONE = '';
const IDLE = '() => {}';

const each = (names: string, value: string, owner = ''): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [owner + name, value]));

/**
 * By package, the declarations (`name` or `Class.method`) that a bundler cannot see are unused, and what takes their
 * place. No code but Lodger's can reach the standalone build's copy of Inertia.
 */
const CUTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  react: {
    // Each has a `displayName` set on it, which counts as a side effect.
    ...each('Deferred Form InfiniteScroll Link WhenMounted WhenVisible', '{}'),
    ...each('isComponent isRenderFunction isLayoutResolver', GONE),
  },
  core: {
    // Lodger has its own progress bar, failure dialog, HTTP client, polls, titles and layouts.
    progress: '{ reveal() {} }',
    dialog_default: GONE,
    polls: GONE,
    createHeadManager: '() => ({ updateServerHead() {} })',
    createLayoutPropsStore: `() => ({ subscribe: () => ${IDLE}, get() {}, reset() {} })`,
    ...each('setupProgress resolveServerHead normalizeLayouts isPropsObject isPropsObjectOrCallback', IDLE),
    ...each('request doRequest', GONE, 'XhrHttpClient.'),
    // It prefetches nothing, and makes no optimistic or instant visit.
    prefetchedRequests: '{ get() {}, updateCachedOncePropsFromCurrentPage() {} }',
    ...each('flush flushByCacheTags', IDLE, 'Router.'),
    'Response.preserveOptimisticProps': IDLE,
    ...each(
      'wrapCallback recordCallback merge onPrefetching onPrefetchResponse onPrefetchError',
      GONE,
      'RequestParams.',
    ),
    'RequestStream.hasPendingOptimistic': GONE,
    'Request.isPendingOptimistic': GONE,
    ...each('isStaleOptimisticResponse handlePrefetch mergeParams', GONE, 'Response.'),
    ...each(
      'prefetch getCached getPrefetching getPrefetchParams flushAll optimistic hasPendingOptimistic ' +
        'applyOptimisticUpdate performInstantSwap preserveOncePropsOnInstantVisit poll ' +
        'get post put patch delete once remember restore replaceProp appendToProp prependToProp flash',
      GONE,
      'Router.',
    ),
    ...each(
      'setPropsQuietly nextOptimisticId markOptimisticConfirmed hasConfirmedOptimisticAfter setBaseline ' +
        'updateBaseline hasBaseline registerOptimistic unregisterOptimistic replayOptimistics ' +
        'pendingOptimisticCount clearOptimisticState',
      GONE,
      'CurrentPage.',
    ),
    // It is given its first page, draws on no server, remembers no state there and has no developer tools.
    ...each('getInitialPageFromDOM buildSSRBody exposeInterceptors', GONE),
    ...each('remember restore', GONE, 'History.'),
    ...each('merge removeNested clear', GONE, 'SessionStorage.'),
    // Nobody can add a handler to its requests, or ask for a view transition.
    interceptors: '{ processRequest: (_, request) => request, processResponse: (_, response) => response }',
    httpHandlers: `{ onRequest() {}, onResponse() {}, onError() {}, processError() {},
      processRequest: (request) => request, processResponse: (response) => response }`,
    'CurrentPage.swap': '(next) => this.swapComponent(next)',
    isUrlMethodPair: IDLE,
    // Only its own HTTP client throws these.
    ...each('HttpResponseError HttpCancelledError', 'class {}'),
    ...each('HttpError HttpNetworkError', GONE),
    // It sets no option, and adds no history entry without a request.
    'Config.set': GONE,
    'Router.push': GONE,
    // Pages and requests hold plain JSON alone.
    parsePage: 'JSON.parse',
    ...each('stringifyPage stringifyJson', 'JSON.stringify'),
    containsBigInt: IDLE,
    'History.clonePageProps': '(page) => page',
  },
};

/** What Inertia gets in place of a package that it imports. */
const STAND_INS: Readonly<Record<string, string>> = {
  // Laravel's live validation serves `useForm` alone.
  'laravel-precognition':
    'export const client = { withSerializer() {} }; export let createValidator, resolveName, toSimpleValidationErrors;',
  'es-toolkit': "export { isEqual, escape } from 'es-toolkit'; export const cloneDeep = structuredClone;",
};
const STAND_IN = '\0stand-in:';

/**
 * Lets the bundler drop the parts of Inertia that the standalone build never reaches. The build stops if Inertia
 * has moved or renamed any of them. `LODGER_WHOLE_INERTIA=1` leaves it whole, to show what this saves.
 */
export function shakeInertia(): Plugin | undefined {
  if (process.env.LODGER_WHOLE_INERTIA) return undefined;
  const unseen = new Set(Object.keys(CUTS));
  return {
    name: 'lodger:shake-inertia',
    enforce: 'pre',
    resolveId: (id, importer) =>
      Object.hasOwn(STAND_INS, id) && importer?.includes('@inertiajs/') ? STAND_IN + id : undefined,
    load: (id) => (id.startsWith(STAND_IN) ? STAND_INS[id.slice(STAND_IN.length)] : undefined),
    transform: {
      filter: { id: /@inertiajs\/(?:react|core)\/dist\/index\.js$/ },
      handler(source, id) {
        const name = id.includes('@inertiajs/core') ? 'core' : 'react';
        unseen.delete(name);
        return cut(source, CUTS[name] ?? {});
      },
    },
    buildEnd(error) {
      if (!error && unseen.size > 0)
        this.error(`Inertia has changed: the build met no dist/index.js of ${[...unseen].join(' or ')}.`);
    },
  };
}

export function cut(source: string, cuts: Readonly<Record<string, string>>): string {
  const declarations = declarationsIn(parseSync('inertia.js', source).program);
  const code = new MagicString(source);
  for (const [name, value] of Object.entries(cuts)) {
    const node = declarations.get(name);
    if (!node) throw new Error(`Inertia has changed: it no longer declares ${name}.`);
    const isMethod = name.includes('.');
    const kept = isMethod
      ? value && `${name.split('.')[1]} = ${value};`
      : `var ${name} = ${value || 'null'};`;
    if (kept) code.overwrite(node.start, node.end, kept);
    else code.remove(node.start, node.end);
  }
  return code.toString();
}

function declarationsIn({ body }: Program): Map<string, Node> {
  const found = new Map<string, Node>();
  for (const node of body) {
    if (node.type === 'FunctionDeclaration' && node.id) found.set(node.id.name, node);
    const [variable, another] = node.type === 'VariableDeclaration' ? node.declarations : [];
    if (variable?.id.type !== 'Identifier' || another) continue;
    found.set(variable.id.name, node);
    for (const member of variable.init?.type === 'ClassExpression' ? variable.init.body.body : [])
      if (member.type === 'MethodDefinition' && member.key.type === 'Identifier')
        found.set(`${variable.id.name}.${member.key.name}`, member);
  }
  return found;
}
