// The register's surface. Reading and writing its tables is in read.ts and write.ts, which alone need zod.
export { forgetAnswer, rememberAnswer, rememberedAnswers, rememberedLeftOut, standingAnswers } from "./answers";
export { type CarrierDetails, carrierDetails, withCarrier } from "./carriers";
export { type Change, changesOf } from "./changes";
export { recordBills, type Reviewed } from "./record";
export { type BillName, type DisputeRow, EMPTY_REGISTER, type LetterDetails, type Register } from "./register";
export { registerRule } from "./rule";
export { disputesOf, findDispute, markSent, settle } from "./settle";
export { applyOwnTerms } from "./terms";
