/** Saves a file that came as the answer to a visit, so that the server is asked only once. */
export function saveFile(file: Blob, disposition = ''): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: fileNameIn(disposition) }).click();
  // The browser has taken hold of the file by the next task.
  setTimeout(() => URL.revokeObjectURL(href));
}

function fileNameIn(disposition: string): string {
  const encoded = /filename\*=utf-8'[^']*'([^;\s]+)/i.exec(disposition)?.[1];
  const [, quoted, bare = ''] = /filename=(?:"((?:\\.|[^"\\])*)"|([^;]*))/i.exec(disposition) ?? [];
  const plain = quoted?.replace(/\\(.)/g, '$1') ?? bare.trim();
  try {
    // A header is read as Latin-1, though PHP sends a name's UTF-8 bytes.
    const escaped = plain.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
    return decodeURIComponent(encoded ?? escaped);
  } catch {
    return plain;
  }
}
