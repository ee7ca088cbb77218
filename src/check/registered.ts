/** Whether the app, or one of its plugins, has registered something of its own under this name. */
export type IsRegistered = (kind: 'block' | 'shell' | 'template' | 'cell' | 'field', name: string) => boolean;

/** For a file, which has no app. */
export const NOTHING_REGISTERED: IsRegistered = () => false;
