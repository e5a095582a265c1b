// Written by `npm run generate` from the files in this folder.
import citynetWv from "./citynet-wv.json";
import clearRateWv from "./clear-rate-wv.json";
import intradoCo from "./intrado-co.json";
import teliaxId from "./teliax-id.json";
import teliaxWv from "./teliax-wv.json";

export const TARIFF_FILES: readonly unknown[] = [citynetWv, clearRateWv, intradoCo, teliaxId, teliaxWv];
