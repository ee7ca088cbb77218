import { useEffect, useMemo, useState } from 'react';
import type { Client } from '../../client/client.ts';
import { read } from '../../contract/read.ts';
import { itemsIn } from '../../fields/controls/entity-search.ts';
import { useSeenOptions } from '../../fields/controls/seen-options.ts';
import { entityAsOption, option } from '../../fields/reader.ts';
import { fillUrl } from '../../lib/url.ts';
import { asDictionary, messageOf, toText, toWireText } from '../../lib/values.ts';
import { useClient } from '../../providers/client-context.ts';
import { fetchJson } from '../../transport/fetch-json.ts';
import { reportRequest } from '../../transport/transport.ts';
import type { FieldGroup } from './field-group.ts';
import { useForm, useFormState } from './form-context.ts';
import { sourcesOf } from './option-sources.ts';
import type { FormField } from './typed-schema.ts';

/** For a source that is being typed in. */
const PAUSE = 200;

export interface Options {
  /** With the options, and the address of its search, for its sources' present values. */
  field: FormField;
  /** The key of a source that has no value yet. */
  waitsFor?: string;
  status?: 'loading' | 'failed';
  retry: () => void;
}

/** The requests under way, so that the items of a repeater share one. */
const createRequests = (): Map<string, Promise<unknown>> => new Map();

function fetchOnce(client: Client, href: string): Promise<unknown> {
  const requests = client.stateOf(createRequests);
  const request =
    requests.get(href) ?? fetchJson(client, href, client.ended).finally(() => requests.delete(href));
  requests.set(href, request);
  return request;
}

/** As a search answers, or PHP's bare map of values to labels. An action's result is no such map. */
function optionsIn(body: unknown): unknown[] | undefined {
  return itemsIn(body) ?? ('success' in asDictionary(body) ? undefined : itemsIn({ items: body }));
}

/** Fetches a field's `optionsHref`, and again when a field that it names changes. Only the latest answer counts. */
export function useOptions(field: FormField, group: FieldGroup): Options {
  const client = useClient();
  const form = useForm();
  const { optionsHref, autocompleteHref, options } = field.props;
  const sources = sourcesOf(field, group);
  // Each has a slot of its own, since a key may hold marks that a placeholder cannot.
  const fill = (valueOf: (key: string) => unknown): string | undefined =>
    fillUrl(
      sources.reduce(
        (rest, key, index) => rest.replaceAll(`{${key}}`, `{_${index}}`),
        toText(optionsHref ?? autocompleteHref),
      ),
      Object.fromEntries(sources.map((key, index) => [`_${index}`, toWireText(valueOf(key))])),
    );
  const isBlank = (key: string): boolean =>
    toWireText(group.lookUp(key)) === '' || Boolean(group.holderOf(key)?.faultOf(key));
  const waitsFor = useFormState(form, () => sources.find(isBlank));
  const isUsed = sources.length > 0 || Boolean(optionsHref);
  const href = useFormState(form, () => (isUsed && !sources.some(isBlank) ? fill(group.lookUp) : undefined));
  // The options that came with the page are for the values that did.
  const isAtHand =
    !optionsHref || (options.length > 0 && href === fill((key) => group.holderOf(key)?.initialOf(key)));
  const wanted = isAtHand ? undefined : href;

  const [answer, setAnswer] = useState<{ href: string; items?: unknown[] }>();
  const isAnswered = wanted === undefined || answer?.href === wanted;
  useEffect(() => {
    if (isAnswered) return undefined;
    let isCurrent = true;
    const settle = (items?: unknown[]): void => {
      if (isCurrent) setAnswer({ href: wanted, items });
    };
    function fail(error: unknown): void {
      if (isCurrent) reportRequest(client, { url: wanted }, messageOf(error), error);
      settle();
    }
    const timer = setTimeout(() => void fetchOnce(client, wanted).then(optionsIn).then(settle, fail), PAUSE);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [client, wanted, isAnswered]);

  const items = wanted !== undefined && isAnswered ? answer?.items : undefined;
  const current = useMemo((): FormField => {
    if (!isUsed) return field;
    const { props } = field;
    if (!optionsHref) return { ...field, props: { ...props, autocompleteHref: href } };
    const fetched = (items ?? []).flatMap((item) => read(option, entityAsOption(item, props)).value ?? []);
    return isAtHand ? field : { ...field, props: { ...props, options: fetched } };
  }, [field, isUsed, optionsHref, href, isAtHand, items]);
  useSeenOptions(current);

  const hasFailed =
    isUsed && waitsFor === undefined && (href === undefined || (wanted !== undefined && !items));
  return {
    field: current,
    waitsFor,
    status: isAnswered ? (hasFailed ? 'failed' : undefined) : 'loading',
    retry: () => setAnswer(undefined),
  };
}
