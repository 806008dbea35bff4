import { setting } from "./settings.ts";

const MOST = 10;

/** The latest first. */
export const recentFiles = setting<readonly string[]>("recentFiles", []);

export function rememberFile(path: string): void {
  recentFiles.value = [path, ...recentFiles.value.filter((each) => each !== path)].slice(0, MOST);
}

export function forgetFile(path: string): void {
  recentFiles.value = recentFiles.value.filter((each) => each !== path);
}
