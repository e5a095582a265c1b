export { PageView } from "./page-view";
