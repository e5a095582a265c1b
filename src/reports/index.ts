export { type Claim, type ClaimOptions, draftClaims } from "../disputes/claim";
export { claimLetter } from "./letter";
export { reportSheets, summarySheet } from "./report";
export { claimSheet } from "./claim-sheet";
export { reconcileInvoice } from "../audit/usage/invoice";
export { GROUNDS } from "./claim-wording";
