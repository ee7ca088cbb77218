import { createStore } from '../lib/store.ts';
import { isDictionary, toText, type Dictionary } from '../lib/values.ts';

/** Applies an action result to the page. Set while a contract is showing. */
export const resultHandler = createStore<
  ((result: Dictionary, origin?: string) => Promise<void>) | undefined
>(undefined);

/** The action result in an answer that is no Inertia page, if it holds one. */
export function resultOf({ status, data }: { status: number; data: unknown }): Dictionary | undefined {
  if (!resultHandler.get() || !isDictionary(data) || typeof data.success !== 'boolean') return undefined;
  // WordPress's own JSON errors have `success` too, and nothing else of a result.
  return status < 400 || data.errors || data.notifications ? data : undefined;
}

/** A `Fragment` page belongs in the page that is showing, so it is turned into a result before Inertia draws it. */
export function fragmentAsResult<Answer extends { headers: Record<string, string>; data: unknown }>(
  response: Answer,
): Answer {
  const { 'x-inertia': isPage, ...headers } = response.headers;
  const text = toText(response.data);
  if (!isPage || !resultHandler.get() || !text.includes('"Fragment"')) return response;

  const page: unknown = JSON.parse(text);
  if (!isDictionary(page) || page.component !== 'Fragment' || !isDictionary(page.props)) return response;
  const { contract, errors, flash } = page.props;
  const messages = [flash, page.flash].flatMap((source) =>
    Object.entries(isDictionary(source) ? source : {}),
  );
  const notifications = messages.flatMap(([level, sent]) =>
    [sent ?? []]
      .flat()
      .map((message: unknown) =>
        level === 'toast' && isDictionary(message)
          ? { level: message.severity, message: message.message, timeout: message.duration }
          : { level, message },
      ),
  );
  const success = Object.keys(errors ?? {}).length === 0;
  return {
    ...response,
    headers,
    data: { success, errors, notifications, fragments: [contract ?? []].flat() },
  };
}
