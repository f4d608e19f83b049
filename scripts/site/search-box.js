// Fills TypeDoc's search dialog from the index of search.ts. The dialog and its keys stay TypeDoc's.
/* global document, window */
(() => {
  const MAX_RESULTS = 20;
  const { base } = document.documentElement.dataset;
  const [field, list, status] = ["input", "results", "status"].map((id) => document.getElementById(`tsd-search-${id}`));
  let loading;

  /** A script, unlike a fetch, also loads from a file: URL. */
  function loadEntries() {
    return (loading ??= new Promise((resolve, reject) => {
      const onload = () => resolve(window.searchEntries);
      document.head.append(element("script", { src: `${base}assets/search-entries.js`, onload, onerror: reject }));
    }));
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const fold = (text) => text.toLowerCase().replaceAll(/[-_\s]/g, "");

  /** The ways in which an entry may match, the best first. */
  function matchers(query) {
    const folded = fold(query);
    const lower = query.toLowerCase();
    const words = lower.split(/\s+/);
    const keys = (entry) => (entry.keys ??= [entry.name, ...(entry.aliases ?? [])].map(fold));
    const text = (entry) => (entry.lower ??= `${entry.owner ?? ""}.${entry.name} ${entry.text}`.toLowerCase());
    return [
      (entry) => entry.aliases?.some((alias) => alias.toLowerCase() === lower),
      (entry) => entry.name === query || `${entry.owner}.${entry.name}` === query,
      (entry) => keys(entry).includes(folded),
      (entry) => keys(entry).some((key) => key.startsWith(folded)),
      (entry) => keys(entry).some((key) => key.includes(folded)),
      (entry) => text(entry).includes(lower),
      (entry) => words.every((word) => text(entry).includes(word)),
    ];
  }

  function row({ name, owner, url, kind, aliases }, index) {
    const isSection = url.startsWith("documents/");
    const parent = element("span", { className: "parent" }, owner ? owner + (isSection ? ": " : ".") : "");
    const alias = element("span", { className: "parent" }, aliases ? ` (${aliases[0]})` : "");
    const link = element(
      "a",
      { href: base + url, tabIndex: -1 },
      element("span", { className: "text" }, parent, name, alias),
    );
    link.insertAdjacentHTML(
      "afterbegin",
      `<svg width="20" height="20" class="tsd-kind-icon"><use href="#icon-${kind}"></use></svg>`,
    );
    // A result on the page that is open loads nothing, and so would leave the dialog over it.
    link.addEventListener("click", () => field.closest("dialog").dispatchEvent(new Event("cancel")));
    return element("li", { id: `search-result-${index}`, role: "option", ariaSelected: "false" }, link);
  }

  async function search() {
    const entries = await loadEntries();
    const query = field.value.trim();
    const found = fold(query) ? new Set(matchers(query).flatMap((matches) => entries.filter(matches))) : [];
    list.replaceChildren(...[...found].slice(0, MAX_RESULTS).map(row));
    field.setAttribute("aria-activedescendant", "");
    status.replaceChildren(query && !list.firstChild ? element("div", {}, `Nothing was found for "${query}".`) : "");
  }

  document.addEventListener(
    "input",
    (event) => {
      if (event.target !== field) return;
      event.stopPropagation();
      search().catch(() => status.replaceChildren(element("div", {}, "The search index could not be loaded.")));
    },
    { capture: true },
  );
})();
