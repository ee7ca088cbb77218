import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { own } from '../../lib/values.ts';
import { textReply, type HttpRequest, type Reply } from '../server/http.ts';

const TYPES: Readonly<Record<string, string>> = {
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.jpeg': 'image/jpeg',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
};

const PLACEHOLDER = `<svg xmlns="http://www.w3.org/2000/svg" width="160" height="160" viewBox="0 0 16 16" fill="#888">
  <path d="M0 0h16v16H0z" opacity=".15"/><path d="m5 10 2-2.5 1.5 1.7L9.5 8l1.5 2z" opacity=".5"/>
</svg>`;

/** By what the browser asks for, since a picture's address may have no extension. */
export function wantsPicture({ headers }: HttpRequest): boolean {
  return headers.accept?.startsWith('image/') ?? false;
}

/** The file if it is a picture, else a neutral one. */
export function pictureReply(file: string | undefined): Reply {
  const type = file && own(TYPES, extname(file).toLowerCase());
  if (!file || !type) return textReply(200, PLACEHOLDER, 'image/svg+xml');
  return { status: 200, headers: { 'Content-Type': type }, body: readFileSync(file) };
}
