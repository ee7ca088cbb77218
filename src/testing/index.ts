export { blockConformance } from './conformance.ts';
export { renderBlock, renderPage } from './render.tsx';
