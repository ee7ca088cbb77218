// One chunk, which `after-paint.tsx` loads.
import { addLaterText } from './later-text.ts';

addLaterText();

export { BulkButtons } from './bulk-buttons.tsx';
export { PastEnd } from './corrections/past-end.tsx';
export { RememberedSize } from './corrections/remembered-size.ts';
export { MultiselectFilter } from './filters/multiselect.tsx';
export { Finish } from './finish.ts';
export { NoResults } from './no-results.tsx';
export { PageControls } from './page-controls.tsx';
export { ResizeHandle } from './resize-handle.tsx';
