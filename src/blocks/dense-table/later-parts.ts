// One chunk, which `after-paint.tsx` loads. A bundler drops any statement from a file that only exports from others.
export { addLaterText } from './later-text.ts';
export { BulkButtons } from './bulk-buttons.tsx';
export { PastEnd } from './corrections/past-end.tsx';
export { RememberedSize } from './corrections/remembered-size.ts';
export { MultiselectFilter } from './filters/multiselect.tsx';
export { Finish } from './finish.ts';
export { NoResults } from './no-results.tsx';
export { PageControls } from './page-controls.tsx';
export { ResizeHandle } from './resize-handle.tsx';
