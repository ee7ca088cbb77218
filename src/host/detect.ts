import type { Dictionary } from '../lib/values.ts';
import type { Host } from './host.ts';
import { moodle } from './moodle.ts';
import { standalone } from './standalone.ts';
import { wordpress } from './wordpress.ts';

export function detectHost(props: Dictionary): Host {
  if (typeof document === 'undefined') return standalone;
  return [moodle, wordpress].find((host) => host.detect(props)) ?? standalone;
}
