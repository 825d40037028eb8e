import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { casePath } from "../support/cases.ts";
import { scratchFile, simplex } from "../support/cli.ts";

describe("simplex convert", () => {
  it("writes gzipped MPS that solves to the same optimum", () => {
    const out = scratchFile("model.mps.gz");
    expect(simplex("convert", casePath("rhs-range.lp"), out).status).toBe(0);
    expect(gunzipSync(readFileSync(out)).toString()).toMatch(/^NAME/);
    expect(JSON.parse(simplex("solve", out, "--json", "--gap", "0.01").stdout).objective).toBe(40.5);
  });

  it("takes the input options of solve", () => {
    const out = scratchFile("model.lp");
    const options = "--costs B2:C2 --coefficients B3:C3 --rhs D3 --sense max --integers all --constant 5".split(" ");
    simplex("convert", scratchFile("a.csv", ",a,b,\ngain,3,2,\nroom,1,2,9"), out, ...options);
    expect(readFileSync(out, "utf8")).toBe(
      "Maximize\n gain: 3 a + 2 b + 5\nSubject To\n room: a + 2 b <= 9\nGeneral\n a\n b\nEnd\n",
    );
  });

  it("refuses to overwrite its input, or to guess a format", () => {
    const file = scratchFile("a.lp", "min\n x\nend");
    expect(simplex("convert", file, file)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/never overwritten/),
    });
    expect(readFileSync(file, "utf8")).toBe("min\n x\nend");
    expect(simplex("convert", file, scratchFile("a.txt"))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/End the name/),
    });
  });
});
