const byId = id => document.getElementById(id);
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// An empty choice lets everything through.
const lists = (numbers, choice) => choice === "" || numbers.split(" ").includes(choice);

function matches(item) {
  const path = item.querySelector(".path")?.textContent ?? "";
  return lists(item.dataset.projects, byId("project").value)
    && lists(item.dataset.rules, byId("rule").value)
    && path.toLowerCase().includes(byId("path").value.trim().toLowerCase());
}

function filterSection(section) {
  const items = all("[data-projects]", section);
  items.forEach(item => item.hidden = !matches(item));
  const shown = items.filter(item => !item.hidden).length;
  const total = items.length.toLocaleString("en");
  section.querySelector(".count").textContent = shown === items.length ? total : `${shown.toLocaleString("en")} of ${total}`;
  section.hidden = shown === 0;
}

function filter() {
  all("section").forEach(filterSection);
  all(".hunk").forEach(hunk => hunk.hidden = !lists(hunk.dataset.rules, byId("rule").value));
  byId("no-match").hidden = all("section").some(section => !section.hidden);
}

const unfold = open => all(".file:not([hidden])").forEach(file => file.open = open);

if (byId("filters")) {
  byId("filters").hidden = false;
  byId("filters").addEventListener("input", filter);
  byId("unfold").addEventListener("click", () => unfold(true));
  byId("fold").addEventListener("click", () => unfold(false));

  // A browser restores the choices when the page is reloaded.
  addEventListener("pageshow", filter);
}
