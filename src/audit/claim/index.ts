export { type Claim, type ClaimItem, type ClaimOptions, type ClaimSection, draftClaims } from "./claim";
export { claimLetter } from "./letter";
export { reportSheets, summarySheet, usageSheet } from "./report";
export { claimSheet } from "./sheet";
export { reconcileInvoice } from "./usage";
export { type Ground, GROUNDS } from "./wording";
