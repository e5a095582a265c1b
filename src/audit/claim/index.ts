export { type Claim, type ClaimOptions, draftClaims } from "./claim";
export { claimLetter } from "./letter";
export { reportSheets, summarySheet } from "./report";
export { claimSheet } from "./sheet";
export { reconcileInvoice } from "./usage";
export { GROUNDS } from "./wording";
