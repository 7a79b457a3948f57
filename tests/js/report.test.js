import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PHONE, scrollsSideways, visit } from "./browser.js";
import { docschema, readJson, temporaryFolder } from "./docschema.js";

const folder = temporaryFolder();

/**
 * Writes a report and gives its path.
 * @param {string} name
 * @param {string} input
 * @param {string} [piped]
 */
function report(name, input, piped) {
  const file = join(folder, name);
  writeFileSync(file, docschema(["resolve", "real-estate/it", input, "--format", "html"], piped));
  return file;
}

const sale = report("sale.html", "examples/property-sale");

test("the report starts with why it is not ready and what is missing, and shows a conflict with its source", () =>
  visit(sale, async (page) => {
    assert.match(await page.locator(".rows").first().innerText(), /Niccolò Tessarini.*03\.09\.2025/s);
    assert.equal(await page.locator("h2").nth(1).innerText(), "Cosa manca");
    assert.match(await page.locator(".rows").nth(1).innerText(), /Elena Baraldini.*Certificato di Morte/s);
    assert.deepEqual(await page.locator(".conflict").allInnerTexts(), ["Discordanza: 748.86 in atto"]);
  }));

test("the report is in one language, and shows labels in place of keys", async () => {
  const english = join(folder, "english.html");
  writeFileSync(english, docschema(["resolve", "real-estate/it", "examples/property-sale", "--format", "html", "--language", "en"]));
  for (const [file, language, reason, foreign] of [
    [sale, "it", 'Stato civile è "vedova" in atto', /\b(the|needs|missing|documents?|is|of)\b/i],
    [english, "en", "every Venditore needs one", /\b(richiesto|manca|documenti)\b/i],
  ]) {
    await visit(String(file), async (page) => {
      const text = await page.locator("body").innerText();
      assert.equal(await page.locator("html").getAttribute("lang"), language);
      assert.ok(text.includes(String(reason)) && text.includes("Codice fiscale"), text);
      assert.doesNotMatch(text, /[a-z][A-Z]/);
      assert.doesNotMatch(text, new RegExp(foreign));
    });
  }
});

test("the picture tells every entity apart, and each link leads to a card", () =>
  visit(sale, async (page) => {
    const labels = await page.locator("svg a text").allTextContents();
    assert.equal(new Set(labels).size, await page.locator(".card").count());
    for (const link of await page.locator("a").all()) {
      assert.equal(await page.locator(`.card${await link.getAttribute("href")}`).count(), 1);
    }
  }));

test("the report fits a phone", () =>
  visit(sale, async (page) => assert.equal(await scrollsSideways(page), false), PHONE));

test("markup in a record stays text", async () => {
  const markup = `"'></title></svg><i class=injected>&amp;`;
  const deed = readJson("examples/property-sale/atto.json");
  const data = JSON.stringify(deed.data).replaceAll("Baraldini", JSON.stringify(markup).slice(1, -1));
  const records = [
    { ...deed, id: markup, folder: markup, data: JSON.parse(data) },
    { id: `${markup} 2`, folder: markup, docTypeId: "doc-contatto", data: { nome: [markup], [markup]: markup } },
  ];
  await visit(report("markup.html", "-", records.map((it) => JSON.stringify(it)).join("\n")), async (page) => {
    assert.equal(await page.locator(".injected").count(), 0);
    assert.ok((await page.title()).includes(markup));
    for (const selector of ["h1", "h3", ".value", ".sources", "svg text", ".rows"]) {
      const texts = await page.locator(selector).allTextContents();
      assert.ok(texts.join().includes(markup), selector);
    }
  });
});
