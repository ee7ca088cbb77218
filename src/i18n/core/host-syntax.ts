import { toText } from '../../lib/values.ts';
import type { Values } from './message.ts';

const PLACEHOLDER = /\{(?:\$a->)?(\w+)\}|\{\$a\}|%(?:(\d+)\$|\((\w+)\))?(?:\.(\d))?[sdf]|%%/g;

/**
 * Fills a host's string, which is no ICU: `{name}`, Moodle's `{$a}` and `{$a->name}`, and WordPress's `%s`,
 * `%1$s` and `%(name)s`. A placeholder without a value stays as written, as does all else.
 */
export function fillHostString(text: string, values: Values | undefined): string {
  const names = Object.keys(values ?? {});
  if (!values || names.length === 0) return text;
  const isPrintf = /%[\d$.]*[sdf(]/.test(text);
  let next = 0;

  return text.replace(
    PLACEHOLDER,
    (written, braced?: string, place?: string, named?: string, decimals?: string) => {
      if (written === '%%') return isPrintf ? '%' : written;
      const implied = (): string | undefined =>
        written === '{$a}' ? (names.length > 1 ? 'a' : names[0]) : names[place ? Number(place) - 1 : next++];
      const name = braced ?? named ?? implied();
      if (name === undefined || !names.includes(name)) return written;
      const value = (values as Record<string, unknown>)[name];
      return decimals && typeof value === 'number' ? value.toFixed(Number(decimals)) : toText(value);
    },
  );
}
