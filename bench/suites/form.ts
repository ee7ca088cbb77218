import { LODGER, serveApp } from '../support/apps.ts';
import { compare } from '../support/compare.ts';
import { median, printSamples, printTarget } from '../support/report.ts';

const KEYSTROKES = 200;

/** React handles an input event, and commits, before the next microtask. */
const TYPE = `(async () => {
  const input = root().querySelector('input');
  const { set } = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value');
  const touched = new Set();
  new MutationObserver((records) => records.forEach(({ target }) => touched.add(target.closest?.('[data-field]'))))
    .observe(root(), { subtree: true, attributes: true, childList: true });
  const start = performance.now();
  for (let count = 1; count <= ${KEYSTROKES}; count++) {
    set.call(input, 'x'.repeat(count));
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await 0;
  }
  return { 'keystroke, ms': (performance.now() - start) / ${KEYSTROKES}, 'fields touched': touched.size };
})()`;

/** The second field depends on the first. */
function formOf(length: number): object {
  const schema = Array.from({ length }, (_, index) => ({
    key: `f${index}`,
    props: {
      label: `Field ${index}`,
      required_when: index === 1 ? { field: 'f0', operator: 'exists' } : undefined,
    },
  }));
  return { layout: { regions: { content: [{ type: 'form_panel', key: 'form', data: { schema } }] } } };
}

export async function run(): Promise<void> {
  const servers = {
    '20 fields': await serveApp(LODGER, formOf(20)),
    '200 fields': await serveApp(LODGER, formOf(200)),
  };
  const samples = await compare(servers, { rounds: 5, ready: 'input' }, (page) =>
    page.evaluate<Record<string, number>>(TYPE),
  );
  printSamples('Typing in a field that one other depends on', samples);
  printTarget('Fields touched, of 200', median(samples['200 fields']?.['fields touched']), { most: 2 });
}
