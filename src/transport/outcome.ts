import { asDictionary, type Dictionary } from '../lib/values.ts';
import type { Answer } from './answer.ts';
import { carryFlash } from './carried-flash.ts';
import { saveFile } from './download.ts';
import { leaveFor } from './full-load.ts';
import { isChange, type VisitOutcome, type VisitRequest } from './router.ts';
import { queueFlash, type Transport } from './transport.ts';

/** Tells the sender of a request how it went. */
export function tellSender(
  request: VisitRequest,
  { page, result, location, response }: Answer,
): VisitOutcome {
  const errors = isChange(request) ? asDictionary((page?.props ?? result)?.errors) : {};
  if (isChange(request)) request.onErrors?.(errors);
  if (result ? !result.success : Object.keys(errors).length > 0) return 'invalid';
  // An error page that the backend made for Inertia is drawn like any other.
  if (page && !location && (response?.status ?? 0) >= 400) return 'failed';
  request.onAccepted?.();
  return 'done';
}

interface Circumstances {
  request: VisitRequest;
  outcome: VisitOutcome;
  /** The user has gone on to another view, which the answer must not disturb. */
  isLate: boolean;
}

/** Shows an answer's messages and does what it asks. Gives the visit that must follow. */
export async function showAnswer(
  transport: Transport,
  { page, result, file, location, response }: Answer,
  { request, outcome, isLate }: Circumstances,
): Promise<VisitRequest | undefined> {
  const { router, warning, applyResult } = transport;
  const flashes = page ? [page.props.flash, page.flash] : [result?.flashes ?? []].flat();
  // A new version must not take a refused form away, nor an embedded app the host's page unasked.
  const mustStay = isLate || outcome !== 'done' || (router.isEmbedded && (page ?? request.background));
  if (location && !mustStay) {
    carryFlash(flashes);
    await leaveFor(transport, location);
    return undefined;
  }

  warning.set(location && (page ?? request.background) ? { kind: 'outdated' } : undefined);
  queueFlash(transport, ...flashes);
  if (file) await saveFile(file, response?.headers['content-disposition']);
  // The app's own code has no form of Lodger's to show them.
  if (isLate && request.adopted)
    queueFlash(transport, { error: Object.values(asDictionary(page?.props.errors)).flat() });
  if (isLate || (result && !applyResult)) {
    const { notifications } = asDictionary(page?.props.contract);
    const late = result ?? { success: true, notifications, redirect: page ? undefined : location };
    if (applyResult) void applyResult(late, { isLate });
    else queueFlash(transport, flashOf(late));
    // What is showing may have been fetched before the change was made.
    return outcome === 'done' ? REFRESH : undefined;
  }
  // The change is made, so if its result cannot be shown, the page must be fetched afresh.
  return result && applyResult?.(result, request).catch(() => REFRESH);
}

/** A result's messages, for a page that has no contract to apply it to. */
function flashOf({ success, message, notifications }: Dictionary): Dictionary {
  const sent = [{ level: success ? 'success' : 'error', message }, notifications].flat().map(asDictionary);
  return { toast: sent.map((each) => ({ ...each, severity: each.level })) };
}

export const REFRESH: VisitRequest = { background: true, replace: true };
