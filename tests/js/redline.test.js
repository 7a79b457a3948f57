import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PHONE, scrollsSideways, visit } from "./browser.js";
import { ROOT, docschema, temporaryFolder } from "./docschema.js";

const MARKUP = "<img src=x onerror=alert(1)>";
const file = join(temporaryFolder(), "redline.html");
const revised = readFileSync(join(ROOT, "examples/lease/revised.txt"), "utf8").replace("the yard", `the yard ${MARKUP}`);
writeFileSync(file, docschema(["compare", "examples/lease/signed.txt", "-", "--format", "html"], revised));

test("the redline strikes out and underlines, and markup stays text", () =>
  visit(file, async (page) => {
    assert.deepEqual(await page.locator(".text del").allInnerTexts(), ["30"]);
    assert.deepEqual((await page.locator(".text ins").allInnerTexts()).slice(0, 3), [MARKUP, "60", "not"]);
    assert.equal(await page.locator("img").count(), 0);
  }));

test("unchanged paragraphs can be hidden, and each page's link leads to it", () =>
  visit(file, async (page) => {
    const kept = page.locator("td", { hasText: "five years" }).first();
    assert.ok(await kept.isVisible());
    await page.getByLabel("Only what changed").check();
    assert.ok(!(await kept.isVisible()) && (await page.locator(".text del").isVisible()));
    await page.getByRole("link", { name: "Page 2" }).click();
    assert.match(await page.locator(":target").innerText(), /may not assign/);
  }));

test("it fits a phone", () => visit(file, async (page) => assert.equal(await scrollsSideways(page), false), PHONE));
