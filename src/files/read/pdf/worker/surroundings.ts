// What pdf.js expects of a browser's window. This runs before it loads, and only inside the worker.
import { inflateStream } from "./inflate";

/** pdf.js makes one as it loads, and scales one to trace the glyphs of a bitmap font. */
class FlatMatrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  e = 0;
  f = 0;

  scaleSelf(x: number, y: number): this {
    [this.a, this.d] = [this.a * x, this.d * y];
    return this;
  }

  translateSelf(x: number, y: number): this {
    [this.e, this.f] = [this.e + this.a * x, this.f + this.d * y];
    return this;
  }
}

const surroundings = globalThis as Record<string, unknown>;
surroundings.inflateStream = inflateStream;
surroundings.DOMMatrix ??= FlatMatrix;
surroundings.navigator ??= { platform: "", userAgent: "", language: "en-US" };

/** pdf.js reads on past damage, and tells of it only on the console. */
export const warnings: string[] = [];
console.warn = console.info = console.log = (message: unknown) => void warnings.push(String(message).slice(0, 200));

const { push } = Array.prototype;
const clone = structuredClone;

/** Call once pdf.js has loaded. It swaps both of these for slower ones, for corners of the standard that it does not use. */
export function restoreSpeed(): void {
  Array.prototype.push = push;
  // Its two halves copy every message to each other, though here they share a thread. Text is not changed once sent.
  surroundings.structuredClone = (message?: { chunk?: { items?: unknown } }, options?: StructuredSerializeOptions) =>
    message?.chunk?.items ? { ...message, chunk: { ...message.chunk } } : clone(message, options ?? undefined);
}
