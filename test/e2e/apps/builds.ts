/** Where the two test apps are built, with React's development checks on. */
export const sealedApp = 'node_modules/.cache/test-apps/sealed';
export const ownApp = 'node_modules/.cache/test-apps/own';
