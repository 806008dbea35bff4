/**
 * Closes the console that Windows opened for this process alone, as it does for a start from Explorer.
 * Its close button would kill us. A terminal that the user typed in stays. Needs Deno.
 */
export function leaveOwnConsole(): void {
  if (Deno.build.os !== "windows") return;
  const kernel = Deno.dlopen("kernel32.dll", {
    GetConsoleProcessList: { parameters: ["buffer", "u32"], result: "u32" },
    FreeConsole: { parameters: [], result: "i32" },
  });
  const users = kernel.symbols.GetConsoleProcessList(new Uint32Array(1), 1);
  if (users === 1) kernel.symbols.FreeConsole();
  kernel.close();
}
