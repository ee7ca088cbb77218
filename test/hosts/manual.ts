import { readFileSync, writeFileSync } from 'node:fs';

/** Puts the PHP examples of a page in docs/ into a plugin's file, where the page says: before `marker`. */
export function pasteExamples(manual, file, marker) {
  const examples = readFileSync(`docs/${manual}`, 'utf8').matchAll(/```php\n([^]*?)```/g);
  const code = Array.from(examples, ([, example]) => example).join('\n');
  const source = readFileSync(file, 'utf8');
  const place = source.lastIndexOf(marker);
  writeFileSync(file, source.slice(0, place) + code + source.slice(place));
}
