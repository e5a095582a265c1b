import { ASTERISK } from "./asterisk";
import { BANDWIDTH } from "./bandwidth";
import { CUCM } from "./cucm";
import { FLOWROUTE } from "./flowroute";
import { FREEPBX } from "./freepbx";
import { FREESWITCH } from "./freeswitch";
import { KAMAILIO } from "./kamailio";
import { TELNYX } from "./telnyx";
import { TWILIO } from "./twilio";
import type { Vendor } from "./vendor";

/**
 * The exports that people open in a sheet, which CALL_MINUTES knows too. Where two shapes fit as many rows, the later
 * wins: a row shifted by a comma looks like an earlier one.
 */
export const EXPORTS: readonly Vendor[] = [
  ...ASTERISK,
  BANDWIDTH,
  CUCM,
  FLOWROUTE,
  FREEPBX,
  FREESWITCH,
  ...KAMAILIO,
  TELNYX,
  TWILIO,
];
