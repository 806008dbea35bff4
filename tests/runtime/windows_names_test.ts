import assert from "node:assert/strict";
import { windowsNameFault } from "../../lib/runtime/windows_names.ts";

Deno.test("a device's name is refused with any extension, and a longer name is not", () => {
  for (const name of ["con.py", "NUL", "Aux.tar.gz", "com1.png", "LPT².py", "prn .py"]) {
    assert.match(windowsNameFault(name), /reserves the name/, name);
  }
  for (const name of ["icon.py", "console.py", "com10.png", "con_.py", "a.con", "", "..", "José"]) {
    assert.equal(windowsNameFault(name), undefined, name);
  }
  assert.equal(windowsNameFault("a?.py"), "Windows allows no ? in a name");
});
