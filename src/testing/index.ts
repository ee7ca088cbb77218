export { blockConformance } from './conformance.ts';
export { renderBlock, renderPage, type Rendered, type RenderOptions } from './render.tsx';
