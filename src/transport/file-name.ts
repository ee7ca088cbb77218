/** The name in a Content-Disposition header. */
export function fileNameIn(disposition: string): string {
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
