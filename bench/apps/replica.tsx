// Lodger's finished markup and stylesheet with none of its code: the least that such a page costs under React.
import { createElement, type ReactNode } from 'react';
import { start } from './start.tsx';

type Markup = string | [tag: string, props: object, children: Markup[]];

/** What the suite `floor` recorded, as JSON. */
declare const RECORDING: string;

const { css, markup } = JSON.parse(RECORDING) as { css: string; markup: Markup };

function draw(node: Markup): ReactNode {
  return typeof node === 'string' ? node : createElement(node[0], node[1], ...node[2].map(draw));
}

function Page(): ReactNode {
  // A page in the reader's locale needs both, and the first use of `Intl` is the costly one.
  new Intl.NumberFormat('en').format(0);
  new Intl.DateTimeFormat('en', { dateStyle: 'medium' }).format(0);
  return draw(markup);
}

start(Page, (mount) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const root = mount.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [sheet];
  return root;
});
