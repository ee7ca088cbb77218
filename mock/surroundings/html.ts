import { HOST_PATH } from '../server/assets.ts';
import type { Visit } from '../server/visit.ts';

export function stylesheet(name: string): string {
  return `<link rel="stylesheet" href="${HOST_PATH}${name}.css">`;
}

/** PHP fills `$_POST` from form bodies alone, so Moodle and WordPress see no field of a JSON body. */
export function formField({ headers, body }: Visit, name: string): unknown {
  return headers['content-type']?.includes('json') ? undefined : body[name];
}
