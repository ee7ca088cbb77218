import type { PageContract, Plugin } from 'lodger';
import { renderPage } from 'lodger/testing';
import type { ReactElement } from 'react';
import { expect, waitFor } from 'storybook/test';
import { localeOf } from './stage.tsx';
import type { Story } from './story.ts';

/** A page with plugins, in a shadow root as under `createApp`. It must come to show `text`. */
export function pluginStory(contract: PageContract, plugins: Plugin[], text: RegExp): Story {
  return {
    parameters: { isStaged: false },
    render({ onVisit }, { globals }): ReactElement {
      const draw = (mount: HTMLDivElement): (() => void) => {
        const page = renderPage(contract, { mount, plugins, onVisit, props: { locale: localeOf(globals) } });
        return () => void page.then(({ unmount }) => unmount());
      };
      return <div key={localeOf(globals)} ref={draw} data-testid="mount" />;
    },
    play: ({ canvas }) =>
      waitFor(() => expect(canvas.getByTestId('mount').shadowRoot?.textContent).toMatch(text)),
  };
}
