import { readFileSync, writeFileSync } from 'node:fs';

/** Puts the PHP examples of a page in docs/ into a plugin's file, where the page says: before `marker`. */
export function pasteExamples(manual, file, marker) {
  const code = examplesIn(manual, 'php');
  const source = readFileSync(file, 'utf8');
  const place = source.lastIndexOf(marker);
  writeFileSync(file, source.slice(0, place) + code + source.slice(place));
}

export function examplesIn(manual, language) {
  const examples = readFileSync(`docs/${manual}`, 'utf8').matchAll(
    new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'),
  );
  return Array.from(examples, ([, example]) => example).join('\n');
}
