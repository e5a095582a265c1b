import type { Charges } from "../charges";
import type { Rule } from "../rule";
import { oldCopy, stimulation } from "../warnings";
import { arithmetic } from "./arithmetic";
import { backBilling } from "./back-billing";
import { duplicate } from "./duplicate";
import { factor } from "./factor";
import { federalCap } from "./federal-cap";
import { unlessFlat } from "./flat-charge";
import { interstateRate } from "./interstate-rate";
import { lateFee } from "./late-fee";
import { minutes } from "./minutes";
import { missingFact } from "./missing-fact";
import { priceCapArea } from "./price-cap-area";
import { tariff } from "./tariff";
import { total } from "./total";
import { unpriced } from "./unpriced";

/** A dollar that two rules prove goes to the earlier. */
export const RULES: readonly Rule<Charges>[] = [
  tariff,
  arithmetic,
  factor,
  missingFact,
  unpriced,
  duplicate,
  backBilling,
  federalCap,
  interstateRate,
  minutes,
  priceCapArea,
  lateFee,
  total,
  oldCopy,
  stimulation,
].map(unlessFlat);
