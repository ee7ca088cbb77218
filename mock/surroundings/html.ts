import { HOST_PATH } from '../server/assets.ts';
import type { Visit } from '../server/http.ts';

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function stylesheet(name: string): string {
  return `<link rel="stylesheet" href="${HOST_PATH}${name}.css">`;
}

/** JSON that cannot end the script element round it. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

/** Inertia 3's way to hand over the first page. */
export function pageScript(mountId: string, page: object): string {
  return `<script type="application/json" data-page="${mountId}">${scriptJson(page)}</script>`;
}

/** PHP fills `$_POST` from form bodies alone, so Moodle and WordPress see no field of a JSON body. */
export function formField({ headers, body }: Visit, name: string): unknown {
  return headers['content-type']?.includes('json') ? undefined : body[name];
}
