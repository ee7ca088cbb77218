import { declaredCharset, decoderFor } from './charset.ts';
import { splitContext, withHeaders, type GettextFile } from './entry.ts';

const MAGIC = 0x95_04_12_de;

export function readMo(bytes: Buffer): GettextFile {
  const isLittle = bytes.length >= 20 && bytes.readUInt32LE(0) === MAGIC;
  if (!isLittle && (bytes.length < 20 || bytes.readUInt32BE(0) !== MAGIC))
    throw new Error('It is no MO file. Compile it with msgfmt, or import the PO file.');

  function within(end: number): void {
    if (end > bytes.length)
      throw new Error(`The file is cut off: it points to byte ${end} of ${bytes.length}.`);
  }
  const numberAt = (at: number): number => (isLittle ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at));
  const [count = 0, ...tables] = [8, 12, 16].map(numberAt);
  for (const table of tables) within(table + count * 8);

  const decoder = decoderFor(declaredCharset(bytes) ?? 'utf-8');
  const entries = Array.from({ length: count }, (_, index) => {
    const [[id = '', plural] = [], forms = []] = tables.map((table) => {
      const [length, start] = [numberAt(table + index * 8), numberAt(table + index * 8 + 4)];
      within(start + length);
      return decoder.decode(bytes.subarray(start, start + length)).split('\0');
    });
    return { ...splitContext(id), plural, forms };
  });
  return withHeaders(entries);
}
