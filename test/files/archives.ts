import { zipSync, type ZipOptions } from "fflate";

type Contents = Record<string, string | Uint8Array>;
// fflate takes bytes from another realm, as a Buffer is under jest, for a folder.
const bytesOf = (content: string | Uint8Array) => new Uint8Array(Buffer.from(content));

export function zipOf(files: Contents, options: ZipOptions = {}): Buffer {
  const entries = Object.entries(files).map(([path, content]) => [path, bytesOf(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2024-04-05", ...options }));
}

export function tarOf(files: Contents): Buffer {
  const blocks = Object.entries(files).flatMap(([path, content]) => {
    const [header, bytes] = [Buffer.alloc(512), bytesOf(content)];
    header.write(path);
    header.write(bytes.length.toString(8).padStart(11, "0"), 124);
    header.write("        0", 148);
    header.write("ustar\x0000", 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte)
        .toString(8)
        .padStart(6, "0")}\0`,
      148,
    );
    return [header, bytes, Buffer.alloc(-bytes.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1_024)]);
}
