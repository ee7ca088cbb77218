import type { Failure } from './answer.ts';
import { loadInFull } from './full-load.ts';
import { isChange, isLink, type VisitRequest } from './router.ts';
import { reportRequest, type Transport } from './transport.ts';

/** A failed request that the user made, and must decide about. */
export interface Interruption extends Failure {
  /** `link` would have left the page; `change` may hold the user's input. */
  request: 'link' | 'change' | 'refresh';
  url: string;
  /** The change may have been made all the same. */
  isInDoubt: boolean;
  decide: (shouldRetry: boolean) => void;
}

/** Deals with a request that failed, and gives whether the user wants it sent again. */
export async function recover(
  transport: Transport,
  request: VisitRequest,
  failure: Failure,
  wasRedirected: boolean,
): Promise<boolean> {
  const { router, warning, interruptions } = transport;
  const { kind, location } = failure;
  const { url = '' } = request;
  if (['login', 'expired', 'refused'].includes(kind)) transport.session.confirmedAt = 0;

  // An embedded app's own pages cannot take the document's place, for a new version or after a login.
  const isLeaving = isLink(request) && !router.isEmbedded;
  const isHostPage = kind === 'unexpected' && isLink(request) && !failure.isFinal;
  if (isHostPage || (kind === 'outdated' && isLeaving)) loadInFull(location ?? url);
  else if (request.mayLeave && ['login', 'unexpected'].includes(kind))
    loadInFull(request.replace ? undefined : location);
  else if (request.background && !isChange(request)) {
    if (['login', 'outdated', 'missing'].includes(kind) && warning.get()?.kind !== kind) warning.set(failure);
  } else if (!transport.ended.aborted) {
    reportRequest(transport, request, kind, failure);
    return new Promise((resolve) => {
      const interruption: Interruption = {
        ...failure,
        request: isChange(request) ? 'change' : isLeaving ? 'link' : 'refresh',
        url,
        // A redirect shows that the change has run, whatever is wrong with the page after it.
        isInDoubt:
          isChange(request) &&
          (['offline', 'error', 'unexpected', 'unknown'].includes(kind) ||
            (wasRedirected && kind !== 'login')),
        decide(shouldRetry) {
          interruptions.set(interruptions.get().filter((other) => other !== interruption));
          resolve(shouldRetry);
        },
      };
      interruptions.set([...interruptions.get(), interruption]);
    });
  }
  return false;
}

/** The user has moved on. What became of a change must still be told. */
export function dismissFailedReads({ interruptions }: Transport): void {
  for (const { request, decide } of interruptions.get()) if (request !== 'change') decide(false);
}
