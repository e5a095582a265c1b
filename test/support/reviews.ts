import { CATALOG } from "../../src/catalog/embedded";
import { reviewCheck } from "../../src/review/review";
import { serial } from "./call";
import { check } from "./invoices";

/** $22.70 above Teliax WV's rate, and $78.40 above that of Idaho's North zone. */
export const OVER = { Rate: 0.0025, Amount: 250 };
export const NORTH = { State: "ID", Zone: "North", Rate: 0.015, Amount: 1500 };

/** The rows, reviewed on 2024-05-01. */
export async function review(rows, options = {}) {
  return reviewCheck({ catalog: CATALOG }, await check(rows), { today: serial("2024-05-01"), ...options });
}

export const claimOn = async (rows, options = {}) => (await review(rows, options)).claims[0];
