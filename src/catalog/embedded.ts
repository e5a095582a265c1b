import { Catalog } from "./catalog";
import common from "./common.json";
import type { CatalogData } from "./schema";
import { TARIFF_FILES } from "./tariffs";

/** The catalog that ships with the product. The build checks its data against the schema. */
export const CATALOG = new Catalog({ ...common, tariffs: TARIFF_FILES } as CatalogData);
