import "npm:lucide-static@1.94.0/package.json" with { type: "json" };
import { readPackageFile } from "../../runtime/read_package_file.ts";

const json = new TextDecoder().decode(await readPackageFile("lucide_tags.json"));

/** Lucide's words for each of its icons, the most telling first. */
export const tagsByName: ReadonlyMap<string, string[]> = new Map(Object.entries(JSON.parse(json)));
