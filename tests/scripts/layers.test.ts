import { expect, test } from "vitest";
import { layerFaults } from "../../scripts/lint/layers.mjs";

const faultsOf = (files) => layerFaults(new Map(Object.entries(files))).join("\n");

test("imports that follow the order pass", () => {
  expect(
    faultsOf({
      "web/src/views/learn/a.ts": 'import "../common/b.ts";\nimport { html } from "lit";',
      "web/src/views/common/b.ts": 'import { c } from "../../ui/c.ts";\nimport "#internal";',
      "web/src/ui/c.ts": "",
      "wasm/src/client/d.ts":
        'import { x } from "lib";\nimport type {\n  E,\n} from "../worker/e.ts";',
    }),
  ).toBe("");
});

test.each([
  ["web/src/ui/a.ts", 'import type { A } from "../state/b.ts";', /ui may import only.*state/],
  ["web/src/ui/a.ts", 'const late = () => import("../app/b.ts");', /ui may import only.*app/],
  ["web/src/views/learn/a.ts", 'import "../solve/b.ts";', /learn may import only.*solve/],
  ["wasm/src/model/a.ts", 'export * from "../client/b.ts";', /model may import only.*client/],
  ["wasm/src/cli/a.ts", 'import "../../../web/src/text/b.ts";', /wasm may import only.*web/],
  ["wasm/src/model/a.ts", 'import "#package";', /model may import only.*index/],
  ["web/src/app/a.ts", 'import "../../../wasm/src/model/b.ts";', /#package and #internal/],
  [
    "wasm/src/client/a.ts",
    'import type { A } from "x";\nimport { b } from "../worker/b.ts";',
    /second time/,
  ],
  ["wasm/src/client/a.ts", 'import { core } from "#compiled";', /second time/],
  ["web/src/misc/a.ts", 'import "../ui/b.ts";', /misc has no place/],
])("%s may not say %s", (path, text, fault) => {
  expect(faultsOf({ [path]: text })).toMatch(fault);
});

test("a cycle of files is found", () => {
  expect(
    faultsOf({ "web/src/ui/a.ts": 'import "./b.ts";', "web/src/ui/b.ts": 'import "./a.ts";' }),
  ).toBe("A cycle of imports: web/src/ui/a.ts → web/src/ui/b.ts → web/src/ui/a.ts");
});

test("a cycle of folders is found, though no file is in one", () => {
  expect(
    faultsOf({
      "web/src/ui/x/a.ts": 'import "../y/b.ts";',
      "web/src/ui/y/b.ts": "",
      "web/src/ui/y/c.ts": 'import "../x/d.ts";',
      "web/src/ui/x/d.ts": "",
    }),
  ).toBe("A cycle of imports: web/src/ui/x → web/src/ui/y → web/src/ui/x");
});
