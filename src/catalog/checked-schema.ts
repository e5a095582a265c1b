// The schema, with the checks that reach across a tariff's entries.
import { z } from "zod";
import { overlappingCaps, tariffProblems } from "./consistency";
import { type CatalogData, common, tariff, type TariffData } from "./schema";

const tariffSchema: z.ZodType<TariffData> = tariff.superRefine((data, context) => {
  for (const message of tariffProblems(data)) context.addIssue({ code: "custom", message });
});

export const catalogSchema: z.ZodType<CatalogData> = common.extend({
  federalCaps: common.shape.federalCaps.refine((caps) => !overlappingCaps(caps), "two federal caps overlap"),
  tariffs: z
    .array(tariffSchema)
    .refine(
      (all) => new Set(all.map(({ carrier, state }) => `${carrier}/${state}`)).size === all.length,
      "a carrier has two tariffs in one state",
    ),
});
