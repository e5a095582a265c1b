// A record once it is read: numbers only, so that batches of them pass between threads as they are.
import type { PhoneNumber } from "./fields/phone-numbers";

/** The low bits of the flags: the traffic's index times the number of jurisdictions, plus the jurisdiction's. */
export const KIND = 15;
/** The record holds no seizure time, and talk time stands in. */
export const TALK_ONLY = 1 << 4;
export const EMPTY_DURATION = 1 << 5;
export const ROUNDED_NUMBER = 1 << 6;
/** A number is missing, an extension or mangled. */
export const UNPLACED = 1 << 7;
/** Its status says that nobody answered, whatever its duration. */
export const DECLINED = 1 << 8;
/** The row is one event of a call: its answer, its end, or else an attempt. */
export const EVENT = 1 << 9;
export const ANSWERS = 1 << 10;
export const ENDS = 1 << 11;
/** Its `otherKey` is the identifier of the call's other leg. */
export const PAIRED = 1 << 12;

/** Times are in milliseconds. */
export class Call {
  /** NaN for an unanswered call in records whose only stamp is the answer. */
  began = NaN;
  talk = 0;
  seizure = 0;
  flags = 0;
  calling: PhoneNumber = 0;
  called: PhoneNumber = 0;
  /** Hashes of its own identifier, and of one that ties it to other rows. 0 where there is none. */
  key = 0;
  otherKey = 0;
  row = 0;

  write(words: Float64Array, index: number): void {
    const at = index * CALL_WORDS;
    words[at] = this.began;
    words[at + 1] = this.talk;
    words[at + 2] = this.seizure;
    words[at + 3] = this.flags;
    words[at + 4] = this.calling;
    words[at + 5] = this.called;
    words[at + KEY_WORD] = this.key;
    words[at + KEY_WORD + 1] = this.otherKey;
    words[at + 8] = this.row;
  }

  read(words: Float64Array, index: number): this {
    const at = index * CALL_WORDS;
    this.began = words[at] as number;
    this.talk = (words[at + 1] as number) | 0;
    this.seizure = (words[at + 2] as number) | 0;
    this.flags = (words[at + 3] as number) | 0;
    this.calling = words[at + 4] as number;
    this.called = words[at + 5] as number;
    this.key = words[at + KEY_WORD] as number;
    this.otherKey = words[at + KEY_WORD + 1] as number;
    this.row = words[at + 8] as number;
    return this;
  }
}

export const CALL_WORDS = 9;
export const KEY_WORD = 6;
export const PRINT_WORDS = 3;

export interface CallBatch {
  count: number;
  words: Float64Array;
  prints: Int32Array;
  passedOver: number;
}

export function newBatch(room: number): CallBatch {
  const [words, prints] = [new Float64Array(room * CALL_WORDS), new Int32Array(room * PRINT_WORDS)];
  return { count: 0, words, prints, passedOver: 0 };
}

/** The index for one more call. */
export function nextIndex(batch: CallBatch): number {
  if (batch.count * CALL_WORDS === batch.words.length) {
    const { words, prints } = newBatch(batch.count * 2 + 1);
    words.set(batch.words);
    prints.set(batch.prints);
    Object.assign(batch, { words, prints });
  }
  return batch.count++;
}
