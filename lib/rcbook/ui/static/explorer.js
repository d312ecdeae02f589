// The explorer's panel: four tools on tabs. Each shows only what the kernel sends it.

const PAUSE_MS = 250;
// A sweep or a map that took no longer than this follows the form. A slower one is marked stale.
const FOLLOWS_MS = 1500;
const QUIET_MS = 20000;

const unique = () => Math.random().toString(36).slice(2);

function make(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}
const button = (label, onclick, className = "") => make("button", { onclick, className }, label);
const labelled = (text, control) => make("label", {}, make("span", {}, text), control);
const box = (name, placeholder = "") => make("input", { type: "text", name, placeholder, autocomplete: "off" });

// Refills a menu only if its entries differ, so that an open menu stays open.
function fillMenu(menu, entries, preferred) {
  const signature = JSON.stringify(entries);
  if (menu.dataset.entries === signature) return;
  menu.dataset.entries = signature;
  const chosen = menu.options.length ? menu.value : preferred;
  const groups = new Map();
  for (const [group, value, label] of entries) {
    if (!groups.has(group)) groups.set(group, make("optgroup", { label: group }));
    groups.get(group).append(new Option(label, value));
  }
  menu.replaceChildren(...groups.values());
  menu.value = entries.some(([, value]) => value === chosen) ? chosen : preferred;
}

class Axis {
  constructor(name, title, rank) {
    Object.assign(this, { name, rank });
    this.menu = make("select", { name: `explore_${name}` });
    this.ends = [box(`explore_${name}_from`), box(`explore_${name}_to`)];
    this.unit = make("span", { className: "rc-unit" });
    this.range = make("span", { className: "rc-range" }, labelled("from", this.ends[0]), labelled("to", this.ends[1]), this.unit);
    this.node = make("div", { className: "rc-row" }, labelled(title, this.menu), this.range);
    this.menu.onchange = () => {
      for (const end of this.ends) end.value = "";
      this.offer(this.inputs);
    };
  }

  offer(inputs) {
    this.inputs = inputs;
    const likely = [...inputs.filter((each) => each.slider), ...inputs];
    const entries = inputs.map(({ group, name, meaning }) => [group, name, `${name}: ${meaning}`]);
    fillMenu(this.menu, entries, (likely[this.rank] ?? likely[0])?.name);
    const { ends, unit = "" } = inputs.find(({ name }) => name === this.menu.value) ?? {};
    this.range.hidden = !ends;
    this.ends.forEach((end, i) => (end.placeholder = ends?.[i] ?? ""));
    this.unit.textContent = unit;
  }

  get request() {
    const [from, to] = this.ends.map(({ value }) => value);
    return { [this.name]: this.menu.value, [`${this.name}_from`]: from, [`${this.name}_to`]: to };
  }
}

class Tool {
  constructor(panel, name, title) {
    Object.assign(this, { panel, name, title });
    this.controls = make("div", { className: "rc-controls" });
    this.output = make("div", { className: "rc-output" });
    this.node = make("div", { className: `rc-tool ${name}`, role: "tabpanel" }, this.controls);
  }

  offer() {}

  // Called when the tool comes into view, and when the design changes while it is in view.
  follow() {}

  get stale() {
    return Boolean(this.answer) && this.answer.design !== this.panel.design.key;
  }

  show(answer) {
    this.answer = answer;
    this.output.innerHTML = answer?.html ?? "";
  }

  mark() {
    this.output.classList.toggle("stale", this.stale);
  }
}

class Study extends Tool {
  constructor(panel, name, title, axes, figure) {
    super(panel, name, title);
    Object.assign(this, { axes, figure });
    this.points = box("explore_points", "auto");
    this.result = make("select", { name: "explore_result" });
    const last = make("div", { className: "rc-row" });
    if (name === "sweep") last.append(labelled("Show", this.result));
    const draw = button(`Draw ${name}`, () => panel.run(this), "primary");
    last.append(labelled(name === "sweep" ? "points" : "points a side", this.points), draw);
    this.controls.append(...axes.map((axis) => axis.node), last);
    this.controls.onchange = ({ target }) => {
      if (target.tagName === "SELECT" && this.quick) panel.run(this);
      else this.mark();
    };
    this.controls.onkeydown = ({ key, target }) => key === "Enter" && target.type === "text" && panel.run(this);
  }

  offer({ inputs, results, checked }) {
    for (const axis of this.axes) axis.offer(inputs);
    if (!results.length && this.result.options.length) return;
    const entries = results.map(([name, meaning]) => ["One result", name, `${name}: ${meaning}`]);
    fillMenu(this.result, [["Checks", "", "Utilisation of every check"], ...entries], checked ? "" : results.at(-1)?.[0]);
  }

  get request() {
    return Object.assign({ points: this.points.value, result: this.result.value }, ...this.axes.map((axis) => axis.request));
  }

  get quick() {
    return this.took < FOLLOWS_MS;
  }

  get stale() {
    return super.stale || (Boolean(this.answer) && this.asked !== JSON.stringify(this.request));
  }

  follow() {
    if (this.quick && this.panel.design.key && (this.stale || !this.answer)) this.panel.run(this);
  }

  show(answer, request) {
    this.answer = answer;
    this.asked = JSON.stringify(request);
    this.output.hidden = !answer;
    if (!answer) return;
    this.output.append(this.figure.node);
    this.figure.show(answer.block);
  }
}

class Compare extends Tool {
  constructor(panel) {
    super(panel, "compare", "Compare");
    this.pin = button("Pin this design", () => panel.run(this, { pin: true }), "primary");
    this.back = button("Go back to the pinned design", () => panel.enter(this.answer.texts, this.answer.design));
    this.hint = make("span", { className: "rc-hint" }, "Pin it, then change the inputs to see the two side by side.");
    this.controls.append(make("div", { className: "rc-row" }, this.pin, this.back, this.hint));
    // The tab keeps the pinned inputs, from which a new kernel makes the pinned sheet again.
    this.store = `rcbook pinned ${panel.model.get("title")}`;
    this.pinned = JSON.parse(sessionStorage.getItem(this.store));
  }

  get request() {
    return { pin: false, pinned: this.pinned };
  }

  follow() {
    if (this.pinned && this.panel.design.calculated && (this.stale || !this.answer)) this.panel.run(this);
  }

  show(answer) {
    const open = this.output.querySelector("details")?.open;
    if (answer) sessionStorage.setItem(this.store, JSON.stringify((this.pinned = answer.pinned)));
    super.show(answer);
    if (open) this.output.querySelector("details")?.setAttribute("open", "");
  }

  mark() {
    super.mark();
    this.hint.hidden = Boolean(this.pinned);
    this.back.hidden = !this.answer || this.stale || !Object.keys(this.answer.texts).length;
  }
}

class Suggest extends Tool {
  constructor(panel) {
    super(panel, "suggest", "Suggest");
    this.kinds = make("span", { className: "rc-range" });
    this.apply = button("Apply", () => panel.enter(this.answer.texts, this.answer.design), "primary");
    this.undo = button("Undo", () => panel.enter(this.applied.undo, this.applied.leadsTo));
    this.done = make("span", { className: "rc-hint", role: "status" }, "✓ Entered in the form.");
    const find = button("Find the lightest bars", () => panel.run(this), "primary");
    this.controls.append(make("div", { className: "rc-row" }, find, this.kinds, this.apply, this.done, this.undo));
  }

  offer({ details }) {
    if (details.length < 2 || this.kinds.childElementCount) return;
    const tick = (value) => make("label", {}, make("input", { type: "checkbox", checked: true, value }), value);
    this.kinds.append(...details.map(tick));
  }

  get request() {
    return { keep: [...this.kinds.querySelectorAll("input:not(:checked)")].map(({ value }) => value) };
  }

  get changes() {
    return Object.keys(this.answer?.texts ?? {}).length > 0;
  }

  get applied() {
    const offers = [this.answer, ...(this.answer?.others ?? [])];
    return offers.find((offer) => Object.keys(offer?.texts ?? {}).length && offer.leadsTo === this.panel.design.key);
  }

  get stale() {
    return super.stale && !this.applied;
  }

  mark() {
    super.mark();
    this.apply.hidden = !this.changes || this.stale || this.applied;
    this.undo.hidden = this.done.hidden = !this.applied;
    for (const use of this.output.querySelectorAll("[data-alternative]")) {
      use.hidden = this.stale || Boolean(this.applied);
      use.onclick = () => this.panel.enter(this.answer.others[use.dataset.alternative].texts, this.answer.design);
    }
  }
}

class Panel {
  constructor(root, model, newFigure) {
    Object.assign(this, { root, model, id: unique(), waiting: new Map(), design: { key: "" } });
    this.tools = [
      new Study(this, "sweep", "Sweep one input", [new Axis("x", "Input", 0)], newFigure()),
      new Study(this, "map", "Map two inputs", [new Axis("x", "Across", 0), new Axis("y", "Up", 1)], newFigure()),
      new Compare(this),
      ...(model.get("suggests") ? [new Suggest(this)] : []),
    ];
    this.progress = make("progress", { max: 1, ariaLabel: "Progress" });
    this.running = make("div", { className: "rc-row rc-running", hidden: true }, this.progress, button("Stop", () => this.stop()));
    this.error = make("p", { className: "rc-error", role: "alert" });
    for (const tool of this.tools) {
      tool.tab = make("button", { role: "tab", onclick: () => this.choose(tool) }, tool.title);
      tool.node.append(tool.output);
    }
    const tabs = make("div", { role: "tablist" }, ...this.tools.map(({ tab }) => tab));
    this.node = make("div", { className: "rc-tools" }, tabs, ...this.tools.map(({ node }) => node));
    model.on("msg:custom", (message) => {
      if (message.type === "design") this.redesign(message);
      else this.waiting.get(message.ticket)?.(message);
    });
    root.addEventListener("toggle", () => this.toggled());
    this.choose(this.tools[0]);
  }

  ask(type, about = {}, ticket = unique()) {
    return new Promise((resolve) => {
      const quiet = "The kernel has not answered yet. If this lasts, reload the page.";
      const timer = setTimeout(() => (this.error.textContent = quiet), QUIET_MS);
      this.waiting.set(ticket, (answer) => {
        clearTimeout(timer);
        if (this.error.textContent === quiet) this.error.textContent = "";
        this.waiting.delete(ticket);
        resolve(answer);
      });
      this.model.send({ ...about, type, ticket, panel: this.id });
    });
  }

  // A closed panel is told nothing, so it adds nothing to a redraw.
  async toggled() {
    this.stop();
    const answer = await this.ask(this.root.open ? "open" : "close");
    if (answer.error) this.error.textContent = answer.error;
    else if (answer.type === "open") this.redesign(answer);
  }

  redesign(design) {
    if (design.key !== this.design.key) {
      this.stop();
      this.error.textContent = "";
    }
    this.design = design;
    for (const tool of this.tools) {
      if (design.key) tool.offer(design);
      tool.mark();
    }
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.root.open && !this.ticket && this.tool.follow(), PAUSE_MS);
  }

  choose(chosen) {
    this.stop();
    this.tool = chosen;
    this.error.textContent = "";
    for (const tool of this.tools) {
      tool.tab.ariaSelected = tool === chosen;
      tool.node.hidden = tool !== chosen;
    }
    chosen.controls.after(this.running, this.error);
    chosen.mark();
    chosen.follow();
  }

  stop() {
    this.ticket = undefined;
    this.running.hidden = true;
    delete this.root.dataset.busy;
  }

  async run(tool, extra = {}) {
    const [ticket, began, request] = [unique(), performance.now(), tool.request];
    this.ticket = ticket;
    this.root.dataset.busy = this.error.textContent = "";
    this.progress.removeAttribute("value");
    this.running.hidden = false;
    let answer = await this.ask("start", { ...request, ...extra, tool: tool.name }, ticket);
    while (this.ticket === ticket && "progress" in answer) {
      this.progress.value = answer.progress;
      answer = await this.ask("more", {}, ticket);
    }
    if (this.ticket !== ticket) return;
    if (answer.error) this.error.textContent = answer.error;
    else tool.took = performance.now() - began;
    tool.show(answer.error ? undefined : answer, request);
    tool.mark();
    this.stop();
  }

  async enter(texts, design) {
    this.error.textContent = (await this.ask("enter", { texts, design })).error ?? "";
  }
}

export async function mount(root, model, newFigure, styles) {
  const panel = new Panel(root, model, newFigure);
  await panel.toggled();
  root.lastChild.replaceWith(make("style", {}, styles), panel.node);
}
