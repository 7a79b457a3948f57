// Search, copy buttons and the theme. Without this script every page still shows all its content.

/**
 * Lower case without accents, so that "resume" finds "Résumé".
 * @param {string} text
 * @returns {string}
 */
function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** @param {HTMLFormElement} form */
function setUpSearch(form) {
  const controls = /** @type {HTMLInputElement[]} */ ([...form.elements]);
  const [query, country, vertical] = controls;
  const rows = [...document.querySelectorAll("li")].map((item) => {
    return { item, title: fold(item.textContent ?? ""), words: fold(item.dataset.words ?? "") };
  });
  const apply = () => {
    const terms = fold(query.value).split(/\s+/);
    const allowed = rows.filter(({ item: { dataset } }) => {
      const inVertical = !vertical.value || dataset.verticals?.split(" ").includes(vertical.value);
      return inVertical && (!country.value || dataset.country === country.value);
    });
    // A fitting title comes before a fitting description, field or scheme.
    const byTitle = allowed.filter((row) => terms.every((term) => row.title.includes(term)));
    const byField = allowed.filter((row) => terms.every((term) => `${row.title} ${row.words}`.includes(term)));
    const shown = new Set([...byTitle, ...byField]);
    rows.forEach((row) => (row.item.hidden = !shown.has(row)));
    shown.forEach(({ item }) => item.parentElement?.append(item));
    for (const section of document.querySelectorAll("section")) {
      section.hidden = !section.querySelector("li:not([hidden])");
    }
    document.querySelector("#found")?.replaceChildren(shown.size > 0 ? `${shown.size} found.` : "Nothing fits.");
  };
  const saved = new URLSearchParams(location.search);
  controls.forEach((control) => (control.value = saved.get(control.name) ?? ""));
  form.addEventListener("input", () => {
    apply();
    const used = controls.filter((control) => control.value).map((control) => [control.name, control.value]);
    history.replaceState(null, "", `?${new URLSearchParams(used)}`);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    document.querySelector("li:not([hidden])")?.querySelector("a")?.click();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && event.target !== query) {
      event.preventDefault();
      query.focus();
    }
  });
  form.hidden = false;
  apply();
}

/** @param {HTMLPreElement} block */
function addCopyButton(block) {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Copy" });
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(block.textContent ?? "");
      button.textContent = "Copied";
    } catch {
      // A page served without TLS has no clipboard.
      getSelection()?.selectAllChildren(block);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 2000);
  });
  block.before(button);
}

/** @param {HTMLElement} button */
function setUpTheme(button) {
  const { style } = document.documentElement;
  button.addEventListener("click", () => {
    const isDark = style.colorScheme ? style.colorScheme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
    style.colorScheme = isDark ? "light" : "dark";
    localStorage.setItem("docschema-theme", style.colorScheme);
  });
  button.hidden = false;
  style.colorScheme = localStorage.getItem("docschema-theme") ?? "";
}

document.querySelectorAll("form").forEach(setUpSearch);
document.querySelectorAll("pre").forEach(addCopyButton);
document.querySelectorAll("header button").forEach((button) => setUpTheme(/** @type {HTMLElement} */ (button)));
