import { registerBlock, useIsDark } from 'lodger';

export function registerWidgets() {
  registerBlock('plain_widget', ({ block }) => (
    <div data-testid="plain" className="rounded-lg border p-4">
      <h3>{block.data.label}</h3>
      <span className="text-2xl font-bold">{block.data.value}</span>
    </div>
  ));

  // These classes come from the app's own Tailwind build.
  registerBlock('styled_widget', () => (
    <div
      data-testid="styled"
      className="hidden border-4 p-7 text-success shadow-2xl md:flex rtl:p-9 dark:p-11"
    >
      {useIsDark() ? 'dark now' : 'light now'}
    </div>
  ));

  // Bare text beside a sibling that comes and goes is what a page translator trips React up on.
  registerBlock('careless_widget', ({ block: { data } }) => (
    <p>
      {data.isNew && 'New: '}
      {data.text}
      <b>!</b>
    </p>
  ));
}
