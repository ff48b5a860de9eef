import { crc32 } from 'node:zlib';

/** Numbers of two or four bytes, as a zip has them. */
function packed(...fields: [size: 2 | 4, value: number][]): Buffer {
  return Buffer.concat(
    fields.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );
}

/** An uncompressed zip of texts, by their names, so that a test can show what its file holds. */
export function zipOf(files: Record<string, string>): Buffer {
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(text)];
    // The version, no flags, method or time, then the checksum and the lengths.
    const about = packed(
      [2, 20],
      [4, 0],
      [4, 0],
      [4, crc32(data)],
      [4, data.length],
      [4, data.length],
      [4, name.length],
    );
    const place = packed([2, 0], [4, 0], [4, 0], [4, body.length]);
    directory = Buffer.concat([directory, packed([4, 0x02014b50], [2, 20]), about, place, name]);
    body = Buffer.concat([body, packed([4, 0x04034b50]), about, name, data]);
  }
  const count = Object.keys(files).length;
  const end = packed([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, directory.length], [4, body.length], [2, 0]);
  return Buffer.concat([body, directory, end]);
}
