export * from "../audit/grounds";
