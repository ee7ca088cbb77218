import { readAction } from '../../contract/action.ts';
import { hintsOf } from '../../contract/block.ts';
import { blocksOf, readPage, type Notification } from '../../contract/page.ts';
import { read } from '../../contract/read.ts';
import { actionResult } from '../../contract/result.ts';
import { safeUrl } from '../../lib/url.ts';
import type { Dictionary } from '../../lib/values.ts';
import type { PageSource } from '../../providers/page-source.tsx';
import type { VisitRequest } from '../../transport/router.ts';
import type { Panels } from '../panels.ts';
import { isBlock, withFragment, withResources } from './patch-contract.ts';

export interface ResultContext extends Pick<PageSource, 'props' | 'update'> {
  notify: (notification: Notification) => void;
  show: Panels['show'];
  /** The block that made the request. */
  origin?: string;
  /** The user has gone on to another view. */
  isLate?: boolean;
}

/** Does what an action result or a fragment says. It settles once the page holds it, with the visit to make next. */
export async function applyResult(
  answer: Dictionary,
  context: ResultContext,
): Promise<VisitRequest | undefined> {
  const { update, notify, show, origin, isLate } = context;
  const result = read(actionResult, answer).value;
  if (!result) return undefined;
  const { fragments, errors, resources, refreshBlocks } = result;

  const notifications = [result, ...fragments].flatMap((part) => part.notifications);
  const isUnexplained = !result.success && notifications.length + Object.keys(errors).length === 0;
  const message = result.message ?? (isUnexplained ? { key: 'action.failed', domain: 'ui' } : undefined);
  if (message) notify({ level: result.success ? 'success' : 'error', message, dismissible: true });
  notifications.forEach(notify);

  const url = safeUrl(result.redirect);
  if (isLate) {
    // Going there is left to the user, who would otherwise learn nothing of it.
    const label = { key: 'action.open_result', domain: 'ui' };
    const action = readAction({ label, target: { kind: 'link', href: url } });
    if (url && !message && notifications.length === 0)
      notify({
        level: 'success',
        message: { key: 'action.done', domain: 'ui' },
        dismissible: true,
        timeout: 0,
        action,
      });
    return undefined;
  }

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

  if (url) return { url };
  return refreshBlocks.length > 0 ? { only: propsOf(refreshBlocks, context.props) } : undefined;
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
