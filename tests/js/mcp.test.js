import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { DOCSCHEMA, docschema, readJson, ROOT, temporaryFolder } from "./docschema.js";

const INVOICE = "it/doc-fattura";
const client = new Client({ name: "docschema-tests", version: "1.0.0" });
await client.connect(new StdioClientTransport({ command: DOCSCHEMA, args: ["mcp"], cwd: ROOT }));
after(() => client.close());

/**
 * @param {string} name
 * @param {Record<string, unknown>} args
 */
async function call(name, args) {
  const { content, isError } = await client.callTool({ name, arguments: args });
  return { isError, text: /** @type {{ text: string }[]} */ (content)[0].text };
}

/**
 * The JSON of a call that must succeed.
 * @param {string} name
 * @param {Record<string, unknown>} args
 */
async function answer(name, args) {
  const { isError, text } = await call(name, args);
  assert.ok(!isError, text);
  return JSON.parse(text);
}

test("the server offers only tools that read", async () => {
  const { tools } = await client.listTools();
  assert.deepEqual(tools.map((tool) => tool.name), ["list", "show", "export", "validate", "resolve", "compare", "id"]);
  assert.ok(tools.every((tool) => tool.description && tool.annotations?.readOnlyHint));
});

test("list finds a paper by an English word, within one country", async () => {
  /** @type {{ ref: string }[]} */
  const found = await answer("list", { what: "documents", country: "IT", query: "Invoice" });
  assert.ok(found.some(({ ref }) => ref === INVOICE));
  assert.ok(found.every(({ ref }) => ref.startsWith("it/") && ref !== "it/doc-contatto"));
  assert.deepEqual(await answer("list", { country: "it", query: "localName" }), []);
});

test("show and export give what the commands print", async () => {
  assert.deepEqual(await answer("show", { ref: INVOICE }), JSON.parse(docschema(["show", INVOICE, "--format", "json"])));
  const exported = docschema(["export", INVOICE, "--to", "gemini"]);
  assert.deepEqual(await answer("export", { ref: INVOICE, to: "gemini" }), JSON.parse(exported));
  assert.match((await call("export", { ref: INVOICE, to: "prompt" })).text, /partitaIva/);
});

test("validate reads a raw reply, and looks for the values in the text", async () => {
  const example = docschema(["show", INVOICE, "--example"]);
  assert.equal((await answer("validate", { ref: INVOICE, data: `Here it is:\n${example}` })).outcome, "valid");
  /** @type {{ findings: { code: string, path: string }[] }} */
  const { findings } = await answer("validate", { ref: INVOICE, data: JSON.parse(example), text: "Another paper" });
  assert.ok(findings.some(({ code, path }) => code === "not-in-source" && path === "/iban"));
});

test("resolve finds the entities that the command finds", async () => {
  const folder = "examples/property-sale";
  const records = readdirSync(join(ROOT, folder)).map((name) => readJson(folder, name));
  const [report] = await answer("resolve", { ref: "real-estate/it", records });
  const [printed] = JSON.parse(docschema(["resolve", "real-estate/it", folder, "--format", "json"]));
  assert.equal(report.entities.length, 6);
  assert.deepEqual(report.entities, printed.entities);
});

test("a line from extract gets one verdict through the command and both tools", async () => {
  const line = JSON.parse(docschema(["extract", INVOICE, "examples/invoice.pdf"]));
  const records = [
    { ...line, secondReading: { ...line.data, totale: 1 } },
    { id: "lost", docTypeId: "doc-fattura", error: { code: "api-error", message: "down" } },
  ];
  const piped = records.map((record) => JSON.stringify(record)).join("\n");
  const [printed] = JSON.parse(docschema(["resolve", INVOICE, "-", "--format", "json"], piped));
  const [resolved] = await answer("resolve", { ref: INVOICE, records });
  for (const [at, record] of records.entries()) {
    const validated = await answer("validate", { ref: INVOICE, data: record });
    for (const { findings, citations } of [resolved.documents[at], validated]) {
      assert.deepEqual([findings, citations], [printed.documents[at].findings, printed.documents[at].citations]);
    }
  }
  assert.equal(resolved.documents[0].findings[0].code, "readings-differ");
  assert.equal(resolved.documents[0].citations[0].box.length, 4);
  assert.equal(resolved.documents[1].findings[0].code, "api-error");
});

test("compare takes texts and extractions, and a path is only text", async () => {
  const texts = await answer("compare", { old: "Pay within 30 days.", new: "Pay within\n60 days." });
  assert.equal(texts.pages[0].summary, '"30 days" became "60 days"');
  const data = await answer("compare", { old: { totale: "1.220,00" }, new: { totale: 1320 }, ref: INVOICE });
  assert.deepEqual([data.fields[0].path, data.fields[0].delta], ["/totale", 100]);
  const paths = await answer("compare", { old: "examples/lease/signed.txt", new: "examples/lease/revised.txt" });
  assert.doesNotMatch(JSON.stringify(paths), /days/);
});

test("id catches a wrong check digit", async () => {
  const [right, wrong] = await answer("id", { scheme: "it.iva", values: ["14918010902", "14918010903"] });
  assert.deepEqual([right.valid, wrong.valid], [true, false]);
});

test("a path that the command line reads is refused as a REF", async () => {
  const relative = "generated/documents/it/doc-fattura.json";
  const tools = { show: {}, export: { to: "prompt" }, validate: { data: {} }, resolve: { records: [] } };
  for (const ref of [relative, `./${relative}`, join(ROOT, relative)]) {
    assert.match(docschema(["show", ref]), /partitaIva/);
    for (const [name, args] of Object.entries(tools)) {
      const { isError, text } = await call(name, { ref, ...args });
      assert.ok(isError && text.includes(ref), `${name}: ${text}`);
    }
  }
});

test("a wrong argument or tool is an error that names it", async () => {
  const { isError, text } = await call("show", { reference: INVOICE });
  assert.ok(isError && text.includes("`reference`"), text);
  await assert.rejects(call("extract", {}), /no tool `extract`/);
});

test("with a store, an agent finds a type's filters, searches and gets, and can change nothing", async () => {
  const store = join(temporaryFolder(), "store");
  const place = ["--store", store, "--tenant", `agent-${process.pid}`];
  docschema(["store", "add", INVOICE, "examples/invoice.pdf", "--files", temporaryFolder(), ...place]);
  const reader = new Client({ name: "docschema-tests", version: "1.0.0" });
  await reader.connect(new StdioClientTransport({ command: DOCSCHEMA, args: ["mcp", ...place], cwd: ROOT }));
  after(() => reader.close());
  /** @type {(name: string, args: Record<string, unknown>) => Promise<string>} */
  const ask = async (name, args) =>
    /** @type {{ text: string }[]} */ ((await reader.callTool({ name, arguments: args })).content)[0].text;

  const { tools } = await reader.listTools();
  assert.deepEqual(tools.slice(-3).map((tool) => tool.name), ["filters", "search", "get"]);
  assert.ok(tools.every((tool) => tool.annotations?.readOnlyHint));
  assert.equal(await ask("filters", {}), '{"doc-fattura":1}');
  assert.match(await ask("filters", { type: "doc-fattura" }), /"field":"totale","kind":"number"/);
  const { items } = JSON.parse(await ask("search", { words: "cinghie", filters: ["totale__gt=1500"] }));
  assert.deepEqual(items, [JSON.parse(docschema(["store", "search", "cinghie", ...place]))]);
  assert.match(await ask("search", { filters: ["total=1"] }), /did you mean `totale`/);
  assert.match(JSON.parse(await ask("get", { id: "invoice.pdf", text: true })).text, /Totale documento/);
  assert.equal(docschema(["store", "log", ...place]).trim().split("\n").length, 1);
});
