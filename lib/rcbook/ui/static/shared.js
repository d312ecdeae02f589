// What the form and its views share. Each widget gets its own copy of this script, so whatever
// they must both know hangs on the page.

const QUIET_MS = 150;

const unique = () => Math.random().toString(36).slice(2);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
const button = (label, onclick, properties = {}) => element("button", { onclick, ...properties }, label);

const shared = (globalThis.rcbookShared ??= { books: new Map(), chores: new Set(), changedAt: 0 });

// One workbook: the serial number of its newest sheet, and its views on this page.
function bookOf(model) {
  const id = model.get("book");
  if (!shared.books.has(id)) shared.books.set(id, { serial: 0, waiting: false, views: new Set() });
  return shared.books.get(id);
}

// Work on what is out of view is done a piece at a time, and only while the forms are at rest.
async function whenIdle(chore) {
  shared.chores.add(chore);
  if (shared.working) return;
  shared.working = true;
  for (const next of shared.chores) {
    do await sleep(shared.changedAt + QUIET_MS - performance.now());
    while (performance.now() < shared.changedAt + QUIET_MS);
    shared.chores.delete(next);
    await next().catch(console.error);
  }
  shared.working = false;
}

// Tells `seen` whenever `node` comes into view or leaves it.
function watchSight(node, seen) {
  const observer = new IntersectionObserver((entries) => seen(entries.at(-1).isIntersecting));
  observer.observe(node);
  return observer;
}
