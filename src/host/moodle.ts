import { toText } from '../lib/values.ts';
import type { Host } from './host.ts';
import { standalone } from './standalone.ts';

interface MoodleGlobals {
  M?: { cfg?: { sesskey?: string; language?: string } };
}

const config = (): NonNullable<MoodleGlobals['M']>['cfg'] => (globalThis as MoodleGlobals).M?.cfg;

export const moodle: Host = {
  ...standalone,
  detect: () => config() !== undefined,
  // In the query, because Moodle does not look into a JSON body.
  csrf: (props) => ({ query: { sesskey: toText(props.csrf_token ?? config()?.sesskey) } }),
  // `<html lang>` drops the region.
  language: () => config()?.language ?? standalone.language(),
};
