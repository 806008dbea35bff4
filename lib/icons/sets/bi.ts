import "npm:@iconify-json/bi@1.2.7/info.json" with { type: "json" };
export { default as licence } from "./bi.txt" with { type: "text" };
