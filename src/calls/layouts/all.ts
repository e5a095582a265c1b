// The switches' raw logs are apart from the exports, since the worksheet functions have no room for them.
import { EXPORTS } from ".";
import { THREE_CX } from "./3cx";
import { ACME_PACKET } from "./acme-packet";
import { BROADWORKS } from "./broadworks";
import { EMI } from "./emi";
import { OPENSIPS } from "./opensips";
import { RIBBON } from "./ribbon";
import { SANSAY } from "./sansay";
import type { Vendor } from "./vendor";

export const VENDORS: readonly Vendor[] = [
  ...EXPORTS,
  ACME_PACKET,
  BROADWORKS,
  EMI,
  ...OPENSIPS,
  RIBBON,
  SANSAY,
  THREE_CX,
];
