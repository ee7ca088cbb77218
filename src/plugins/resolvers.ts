import { readAction } from '../contract/action.ts';
import { badge, type Badge, type BadgeDescriptor } from '../contract/badge.ts';
import { describeFaults, read } from '../contract/read.ts';
import { asDictionary, isDictionary, messageOf, own, toText, type Dictionary } from '../lib/values.ts';
import type { Extensions } from '../registry/extensions.ts';
import type { Regions } from '../registry/plugin.ts';
import { contextOf, type Running } from './services.ts';

type Complain = (problem: string, cause?: unknown) => void;

/** Each plugin in turn gets what the one before it made. One that throws is reported and passed over. */
export function resolversOf(
  running: readonly Running[],
  complain: Complain,
): Omit<Extensions, 'props'> & { regions: (props: Dictionary) => Dictionary } {
  function through<Value>(
    hook: string,
    first: Value,
    step: (previous: Value, each: Running) => Value,
  ): Value {
    return running.reduce((previous, each) => {
      try {
        const next = step(previous, each);
        if (next instanceof Promise) throw new TypeError('It must not be async.');
        return next;
      } catch (error) {
        complain(`The plugin "${each.plugin.name}" failed in \`${hook}\`: ${messageOf(error)}`, error);
        return previous;
      }
    }, first);
  }

  return {
    actions: (sent, at) =>
      through('actions', sent, (previous, each) =>
        each.plugin.actions
          ? listOf(
              each.plugin.actions(Object.freeze([...previous]), contextOf(each, at)),
              previous,
              readAction,
            )
          : previous,
      ),
    badges: (sent, at) =>
      through('badges', sent, (previous, each) =>
        each.plugin.badges
          ? listOf(each.plugin.badges(Object.freeze([...previous]), contextOf(each, at)), previous, readBadge)
          : previous,
      ),
    intent: (name, params) =>
      through<ReturnType<Extensions['intent']>>(
        'intents',
        undefined,
        (found, { plugin, services }) => found ?? own(plugin.intents ?? {}, name)?.(params, services),
      ),
    regions(props) {
      const { contract } = props;
      if (!isDictionary(contract) || !running.some(({ plugin }) => plugin.regions)) return props;
      const layout = asDictionary(contract.layout);
      const pageKey = toText(isDictionary(contract.page) ? contract.page.key : '');
      const regions = through('regions', asRegions(layout.regions), (previous, each) => {
        const next = each.plugin.regions
          ? each.plugin.regions(asRegions(previous), contextOf(each, { pageKey }))
          : previous;
        if (!isDictionary(next)) throw new TypeError('It must return the regions.');
        return next;
      });
      return { ...props, contract: { ...contract, layout: { ...layout, regions } } };
    },
  };
}

/** Only what is new is read. */
function listOf<Given, Read extends Given>(
  given: readonly Given[],
  previous: readonly Read[],
  readOne: (item: Given) => Read,
): Read[] {
  if (!(given instanceof Array)) throw new TypeError('It must return a list, and not be async.');
  return given.map((item) => previous.find((known) => known === item) ?? readOne(item));
}

function readBadge(descriptor: BadgeDescriptor): Badge {
  const { value, faults } = read(badge, descriptor);
  if (!value) throw new TypeError(`A badge is wrong. ${describeFaults(faults)}`);
  return value;
}

/** A copy, in which every region is a list however PHP wrote it. */
function asRegions(sent: unknown): Regions {
  const lists = Object.entries(asDictionary(sent)).map(([name, blocks]) => [
    name,
    Object.values(blocks ?? []),
  ]);
  return Object.fromEntries(lists) as Regions;
}
