import "npm:@iconify-json/tabler@1.2.46/info.json" with { type: "json" };
export { default as licence } from "./tabler.txt" with { type: "text" };
