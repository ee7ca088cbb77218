import { hintsOf } from '../../contract/block.ts';
import { blocksOf, readPage, type Notification } from '../../contract/page.ts';
import { read } from '../../contract/read.ts';
import { actionResult } from '../../contract/result.ts';
import { safeUrl } from '../../lib/url.ts';
import type { Dictionary } from '../../lib/values.ts';
import type { PageSource } from '../../providers/page-source.tsx';
import type { Panels } from '../panels.ts';
import { isBlock, withFragment, withResources } from './patch-contract.ts';

export interface ResultContext extends Pick<PageSource, 'props' | 'update' | 'visit'> {
  notify: (notification: Notification) => void;
  show: Panels['show'];
  /** The block that made the request. */
  origin?: string;
}

/** Does what an action result or a fragment says. It settles once the page holds it. */
export async function applyResult(answer: Dictionary, context: ResultContext): Promise<void> {
  const { update, visit, notify, show, origin } = context;
  const result = read(actionResult, answer).value;
  if (!result) return;
  const { fragments, errors, resources, refreshBlocks } = result;

  const notifications = [result, ...fragments].flatMap((part) => part.notifications);
  const isUnexplained = !result.success && notifications.length + Object.keys(errors).length === 0;
  const message = result.message ?? (isUnexplained ? { key: 'action.failed', domain: 'ui' } : undefined);
  if (message) notify({ level: result.success ? 'success' : 'error', message, dismissible: true });
  notifications.forEach(notify);

  await update({
    props: (props) => ({
      ...props,
      errors,
      contract: fragments.reduce(
        (contract, fragment) => withFragment(contract, fragment, origin),
        withResources(props.contract, resources),
      ),
    }),
  });
  const detail = fragments.findLast(
    ({ kind, payload }) => ['inspector', 'detail'].includes(kind) && !isBlock(payload),
  );
  if (detail) show({ kind: 'inspector', content: detail.payload });

  // Not awaited, and later: the form that asked must first learn that it is saved.
  const url = safeUrl(result.redirect);
  if (url) setTimeout(() => void visit({ url }));
  else if (refreshBlocks.length > 0)
    setTimeout(() => void visit({ only: propsOf(refreshBlocks, context.props) }));
}

function propsOf(keys: readonly string[], props: Dictionary): string[] {
  const named = blocksOf(readPage(props.contract).page, props).filter(({ block }) =>
    keys.includes(block.key),
  );
  const own = named.flatMap(({ block, outerProps }) =>
    [outerProps, hintsOf(block).lazyProp ?? [], hintsOf(block).partialReloadKey ?? []].flat(),
  );
  return [...new Set(['contract', ...keys, ...own])];
}
