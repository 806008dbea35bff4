import "npm:@iconify-json/lucide@1.2.164/info.json" with { type: "json" };
export { default as licence } from "./lucide.txt" with { type: "text" };
