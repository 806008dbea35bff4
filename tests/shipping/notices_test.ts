import assert from "node:assert/strict";
import { MISSING_LICENCES, thirdPartyNotices } from "../../scripts/packaging/notices.ts";
import { ROOT } from "../support/programs.ts";

Deno.test("the notices have the licence texts of what is compiled into the codecs", async () => {
  const notices = (await thirdPartyNotices()).replace(/\s+/g, " ");
  for (
    const text of [
      "Copyright 2019 Joe Drago. All rights reserved. Redistribution and use",
      "Alliance for Open Media Redistribution and use",
      "Alliance for Open Media Patent License 1.0",
      "for which this License was issued.",
      "This software is based in part on the work of the Independent JPEG Group.",
      "Additional IP Rights Grant (Patents)",
      "Eric Biggers Permission is hereby granted",
      "Mozilla Public License Version 2.0",
      "Apache License Version 2.0",
    ]
  ) assert.ok(notices.includes(text), text);
});

Deno.test("each package that gives us wasm has been checked for missing licences", () => {
  const files = Deno.readTextFileSync(`${ROOT}lib/runtime/package_files.ts`);
  const packages = new Set(files.match(/(?<="npm:).+(?=@\d.*\.wasm")/g));
  assert.deepEqual([...packages].sort(), Object.keys(MISSING_LICENCES).sort());
});
