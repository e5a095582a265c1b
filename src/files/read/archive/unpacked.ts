import type { ByteSource } from "../source";

/**
 * A packed file, unpacked as it is read. Reading forward holds only the range that was asked for, and reading
 * backward starts again. `size` is what the archive states until the reading shows otherwise.
 */
export class UnpackedSource implements ByteSource {
  private slices: AsyncIterator<Uint8Array> | undefined;
  private held: Uint8Array[] = [];
  private heldFrom = 0;
  private heldTo = 0;
  private isExact = false;

  constructor(
    readonly name: string,
    public size: number,
    private readonly unpack: () => AsyncIterable<Uint8Array>,
    /** Told how far the reading has come, so that it can refuse to go on. */
    private readonly onReach: (bytes: number) => void,
  ) {}

  async read(start: number, end: number): Promise<Uint8Array> {
    if (!this.slices || start < this.heldFrom) {
      [this.slices, this.held, this.heldFrom, this.heldTo] = [this.unpack()[Symbol.asyncIterator](), [], 0, 0];
    }
    this.release(start);
    // One byte further than asked, so that the size is right for a reader that has come to the end.
    while (this.heldTo <= end && (await this.fetch(this.slices))) this.release(start);
    const bytes = new Uint8Array(Math.max(0, Math.min(end, this.heldTo) - start));
    let at = this.heldFrom - start;
    for (const slice of this.held) {
      if (at < bytes.length) bytes.set(slice.subarray(Math.max(0, -at), bytes.length - at), Math.max(0, at));
      at += slice.length;
    }
    return bytes;
  }

  private release(start: number): void {
    while (this.held[0] && this.heldFrom + this.held[0].length <= start) {
      this.heldFrom += this.held.shift()?.length ?? 0;
    }
  }

  private async fetch(slices: AsyncIterator<Uint8Array>): Promise<boolean> {
    const next = await slices.next().catch((error: unknown) => {
      // A generator that has thrown would next say that it has ended.
      this.slices = undefined;
      throw error;
    });
    if (next.done) {
      [this.size, this.isExact] = [this.heldTo, true];
      return false;
    }
    this.held.push(next.value);
    this.onReach((this.heldTo += next.value.length));
    if (!this.isExact && this.heldTo > this.size) this.size = this.heldTo * 2;
    return true;
  }
}
