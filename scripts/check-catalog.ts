import { z } from "zod";
import common from "../src/catalog/common.json";
import { catalogSchema } from "../src/catalog/checked-schema";
import { TARIFF_FILES } from "../src/catalog/tariffs";

/** Ends the build if the data files do not satisfy the schema. */
export function checkCatalog(): void {
  const { error } = catalogSchema.safeParse({ ...common, tariffs: TARIFF_FILES });
  if (!error) return;
  console.error(`The catalog's data is not valid:\n${z.prettifyError(error)}`);
  process.exit(1);
}
