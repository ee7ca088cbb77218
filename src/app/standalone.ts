// The entry of dist/standalone: loading it starts Lodger.
import { createApp } from './create-app.tsx';

createApp().catch(reportError);
