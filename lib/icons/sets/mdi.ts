import "npm:@iconify-json/mdi@1.2.3/info.json" with { type: "json" };
export { default as licence } from "./mdi.txt" with { type: "text" };
