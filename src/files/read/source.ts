/** A file's bytes, read a range at a time, so that a large file is never held whole. */
export interface ByteSource {
  /** What messages call the file. */
  readonly name: string;
  readonly size: number;
  /** The bytes from `start` up to `end`, or up to the end of the file if that comes first. */
  read(start: number, end: number): Promise<Uint8Array>;
}

/** A file that the user picked in a browser, or that a program opened. */
export function blobSource(file: Blob & { name?: string }): ByteSource {
  return {
    name: file.name ?? "The file",
    size: file.size,
    read: async (start, end) => new Uint8Array(await file.slice(start, end).arrayBuffer()),
  };
}

export function bytesSource(name: string, bytes: Uint8Array): ByteSource {
  return { name, size: bytes.length, read: (start, end) => Promise.resolve(bytes.subarray(start, end)) };
}
