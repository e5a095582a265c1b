import type { Claim } from "../disputes/claim";
import { draftNotice } from "./notice/draft";
import { noticeHtml } from "./notice/html";

export const claimLetter = (claims: readonly Claim[]): string => noticeHtml(claims.map((claim) => draftNotice(claim)));
