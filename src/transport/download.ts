/** Saves a file that came as the answer to a visit, so that the server is asked only once. */
export async function saveFile(file: Blob, disposition = ''): Promise<void> {
  const download = await import('./file-name.ts').then(
    ({ fileNameIn }) => fileNameIn(disposition),
    // The file must not be lost for want of its name.
    () => '',
  );
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download }).click();
  // The browser has taken hold of the file by the next task.
  setTimeout(() => URL.revokeObjectURL(href));
}
