import type { CallExpression, JSXElement, Node, TaggedTemplateExpression } from 'oxc-parser';
import { derive, fromTemplate, messageId, type Notes } from '../../../i18n/core/message.ts';
import { writeSource } from '../../../i18n/core/pieces.ts';
import { toNumber } from '../../../lib/values.ts';
import { attributesOf, componentOf, constantOf, contentOf, variantsOf } from './jsx.ts';
import { apiOf, meaningOf, propertyOf } from './meaning.ts';
import { bare, nameOf, SourceError, type Module, type Site } from './module.ts';
import { combinations, outcomesOf, Unknowable } from './outcomes.ts';
import { partsOf, sentenceOf } from './sentence.ts';
import { translatorOf } from './translators.ts';

export interface Use extends Omit<Notes, 'id'> {
  key: string;
  source: string;
  site: Site;
  /** `t('…')` may name a dictionary's key, and then is no message of its own. */
  mayBeKey?: boolean;
  isInDictionary?: boolean;
}

/** The messages in a file, and what in it could not be read. Those of a namespace other than `domain` are another's. */
export function findMessages(
  module: Module,
  domain: string,
): { uses: Use[]; errors: SourceError[]; foreign: Set<string> } {
  const seen = new Set<Node>();
  const uses: Use[] = [];
  const errors: SourceError[] = [];
  const foreign = new Set<string>();
  function isOwn(given: string | Site | undefined): boolean {
    const namespace = constantOf(given, 'namespace') || domain;
    if (namespace !== domain) foreign.add(namespace);
    return namespace === domain;
  }

  function ofElement(site: Site<JSXElement>): Use[] {
    const component = componentOf(site);
    if (component !== 'T' && (component !== 'Plural' || seen.has(site.node))) return [];
    const props = component === 'T' ? attributesOf(site) : {};
    const sources = variantsOf(component === 'T' ? contentOf(site) : [site], site, seen).map(
      (pieces) => writeSource(pieces).source,
    );
    return isOwn(props.namespace)
      ? usesOf(
          sources,
          notesOf((name) => props[name]),
          site,
        )
      : [];
  }

  function ofCall(site: Site<CallExpression>): Use[] {
    const [first, , third] = site.node.arguments.map((node) => ({ node: bare(node), module }));
    const callee = { node: site.node.callee, module };
    const api = apiOf(meaningOf(callee));
    if (!first) return [];
    if (api === 'defineMessages') return dictionaryOf(first, '');
    const translator = api === 'msg' ? undefined : translatorOf(callee);
    if (api !== 'msg' && (!translator || (translator.hasPrefix && !third) || !isOwn(translator.namespace)))
      return [];

    const notes = notesOf((name) => optionOf(third, name));
    const sentence = translator && sentenceOf(first);
    if (sentence) {
      let count = 0;
      const choices = sentence.map((part) =>
        part.kind === 'text' ? [part.text] : part.kind === 'value' ? [`{${count++}}`] : wordsOf(part.site),
      );
      return usesOf(
        combinations(choices, site).map((texts) => texts.join('')),
        notes,
        site,
      );
    }
    const hasDerive = partsOf(first).some(({ kind }) => kind === 'derived');
    const sources = translator && !hasDerive && !third ? textsIfKnown(first) : wordsOf(first);
    const hidden = sources.map((source) => /(?<![\p{L}'])'\{\w+\}'(?!')/u.exec(source)?.[0]).find(Boolean);
    if (hidden)
      throw new SourceError(
        site,
        `In ICU, ${hidden} is text and no variable. Write '${hidden}', or use “ and ”.`,
      );
    return usesOf(sources, notes, site).map((use) => ({ ...use, mayBeKey: translator && !third }));
  }

  function ofTemplate(site: Site<TaggedTemplateExpression>): Use[] {
    const translator = translatorOf({ node: site.node.tag, module });
    if (!translator || !isOwn(translator.namespace)) return [];
    const parts = partsOf({ node: site.node.quasi, module });
    const texts = parts.flatMap((part) => (part.kind === 'text' ? part.text : []));
    const values = parts.flatMap((part): unknown[][] =>
      part.kind === 'text' ? [] : [part.kind === 'value' ? [0] : wordsOf(part.site).map(derive)],
    );
    return usesOf(
      combinations(values, site).map((chosen) => fromTemplate(texts, chosen).source),
      {},
      site,
    );
  }

  // Parents come before their children here, so a `<T>` has claimed its `<Plural>` by the time that is reached.
  for (const node of module.parents.keys()) {
    try {
      if (node.type === 'JSXElement') uses.push(...ofElement({ node, module }));
      else if (node.type === 'CallExpression') uses.push(...ofCall({ node, module }));
      else if (node.type === 'TaggedTemplateExpression') uses.push(...ofTemplate({ node, module }));
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      errors.push(error);
    }
  }
  return { uses: uses.sort((a, b) => a.site.node.start - b.site.node.start), errors, foreign };
}

function usesOf(sources: readonly string[], { id, ...notes }: Notes, site: Site): Use[] {
  const distinct = [...new Set(sources)].filter(Boolean);
  if (id !== undefined && distinct.length > 1)
    throw new SourceError(
      site,
      'One id cannot name several derived sentences. Leave it out, or use `context`.',
    );
  return distinct.map((source) => ({ key: messageId(source, { id, ...notes }), source, site, ...notes }));
}

function notesOf(find: (name: string) => string | Site | undefined): Notes {
  const [id, context, maxChars] = ['id', 'context', 'maxChars'].map((name) => constantOf(find(name), name));
  return { id, context, maxChars: toNumber(maxChars) };
}

function optionOf(options: Site | undefined, name: string): Site | undefined {
  if (!options) return undefined;
  const meaning = meaningOf(options);
  if (
    meaning.kind !== 'code' ||
    meaning.node.type !== 'ObjectExpression' ||
    meaning.node.properties.some(({ type }) => type !== 'Property')
  )
    throw new SourceError(
      options,
      'These notes are not known before run time. Write them as an object literal.',
    );
  const node = propertyOf(meaning.node, name);
  return node && { node, module: meaning.module };
}

function wordsOf(site: Site): string[] {
  try {
    return outcomesOf(site, true).map((outcome) => {
      if (typeof outcome === 'object' && outcome) throw new Unknowable(outcome);
      return String(outcome);
    });
  } catch (error) {
    if (!(error instanceof Unknowable)) throw error;
    throw new SourceError(
      error.site,
      'This text is not known before run time. Write a literal with {name} in it, and pass the value.',
    );
  }
}

/** `t` also takes a `msg()` or a key from elsewhere, so what is not known here is no fault. */
function textsIfKnown(site: Site): string[] {
  const { node, module } = site;
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap((side) => textsIfKnown({ node: bare(side), module }));
  try {
    return outcomesOf(site, false).filter((outcome) => typeof outcome === 'string');
  } catch (error) {
    if (error instanceof Unknowable) return [];
    throw error;
  }
}

function dictionaryOf(site: Site, key: string): Use[] {
  const meaning = meaningOf(site);
  if (meaning.kind !== 'code' || meaning.node.type !== 'ObjectExpression')
    return [{ key, source: constantOf(site, key || 'defineMessages') ?? '', site, isInDictionary: true }];
  const { module } = meaning;
  return meaning.node.properties.flatMap((item) => {
    if (item.type !== 'Property') return dictionaryOf({ node: item.argument, module }, key);
    const name = (item.computed ? constantOf({ node: item.key, module }, 'A key') : nameOf(item.key)) ?? '';
    return dictionaryOf({ node: item.value, module }, key ? `${key}.${name}` : name);
  });
}
