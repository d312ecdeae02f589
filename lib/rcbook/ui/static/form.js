// The form: sends what is typed to the kernel, and shows the verdict that comes back.

const LATE_MS = 300;
const ADDRESS_PAUSE_MS = 500;
const LABELS = [
  { name: "project", meaning: "Project" },
  { name: "case", meaning: "Case" },
].map((label) => ({ ...label, group: "On the report", accepts: "any text", wide: true }));

// A page that a class reaches by plain http has no `navigator.clipboard`.
async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  const box = document.body.appendChild(element("textarea", { value: text, readOnly: true, style: "position:fixed;top:0" }));
  box.select();
  document.execCommand("copy");
  box.remove();
}

class Form {
  constructor(model) {
    this.model = model;
    this.spec = model.get("spec");
    this.book = bookOf(model);
    this.asked = new Map();
    this.usual = this.spec.presets[0].texts;
    this.controls = [...this.spec.fields, ...LABELS].map((field) => new Control(field, this));
    this.units = new Control(this.spec.units, this);
    this.units.node.classList.add("rc-units");
    this.controls.push(this.units);
    this.history = new History((design) => this.load(design));
    this.onward = new Onward(this);
    this.titleBlock = new TitleBlock(this.spec.titleBlock);
    this.node = element("div", { className: "rc rc-form" }, this.buildTop(), this.buildPanel());
    // Otherwise JupyterLab takes Ctrl+Z, Enter and the arrows for its cells. It keeps Ctrl+S.
    this.node.onkeydown = (event) => {
      if (History.takes(event) || !(event.ctrlKey || event.metaKey || event.shiftKey)) event.stopPropagation();
    };
    (this.spec.dashboard ? document : this.node).addEventListener("keydown", (event) => this.history.pressed(event), true);
    model.on("change:state", () => this.answered());
    model.on("msg:custom", (message, buffers) => {
      if (message.type === "progress") this.progress.value = message.percent;
      else if (message.ticket !== this.reportTicket) this.asked.get(message.ticket)?.({ ...message, buffers });
      else if (message.error) this.titleBlock.complain(`No report was made: ${message.error}`);
      else download(message.name, buffers[0]);
    });
    if (this.spec.dashboard) this.origin = originInAddress(model.get("state").texts);
    this.answered();
    // The page has opened ahead of a long calculation.
    const { asks } = model.get("state");
    if (asks === "run") this.run.onclick();
    else if (asks) this.send(asks);
    if (!this.spec.dashboard) this.onward.listen();
    else addEventListener("rcbook-reconnected", () => this.resend());
  }

  buildTop() {
    this.verdict = element("div", { className: "rc-verdict-slot", role: "status" });
    this.download = element("button", { className: "primary" }, "Download report");
    this.download.onclick = () => (this.reportTicket = this.send("report", { titleBlock: this.titleBlock.values }));
    const share = element("button", { hidden: !this.spec.dashboard }, "Copy link");
    share.onclick = async () => {
      this.ended();
      await copy(location.href);
      share.focus();
      share.textContent = "Copied";
      setTimeout(() => (share.textContent = "Copy link"), 1500);
    };
    this.progress = element("progress", { max: 100, ariaLabel: "Progress of the run" });
    this.run = element("button", { className: "primary", hidden: !this.spec.onButton }, "Run");
    this.run.onclick = () => {
      this.progress.value = 0;
      this.node.classList.add("running");
      this.run.disabled = true;
      this.send("run", { stoppable: true });
    };
    const stop = element("button", { className: "rc-stop" }, "Stop");
    stop.onclick = () => this.model.send({ type: "stop" });
    const buttons = [stop, this.run, share, this.download];
    return element("div", { className: "rc-top" }, this.verdict, this.progress, ...buttons);
  }

  buildPanel() {
    const { presets } = this.spec;
    this.presets = element(
      "select",
      { name: "preset" },
      ...presets.map(({ name }) => new Option(name)),
      element("option", { disabled: true }, "Your own inputs"),
    );
    this.presets.onchange = () => this.load({ texts: presets[this.presets.selectedIndex].texts });
    this.note = element("p", { className: "rc-note" });
    this.groups = new Map();
    for (const { field, node } of this.controls.filter((each) => each !== this.units)) {
      if (!this.groups.has(field.group)) {
        this.groups.set(field.group, element("fieldset", {}, element("legend", {}, field.group)));
      }
      this.groups.get(field.group).append(node);
    }
    this.groups.get(LABELS[0].group).append(this.titleBlock.node);
    const start = element("label", {}, "Start from", this.presets);
    const files = new Files(this);
    const tools = element("div", { className: "rc-kept" }, ...this.history.buttons, ...files.buttons);
    const head = element("div", { className: "rc-presets" }, tools, files.node, this.units.node, start, this.note, ...this.onward.nodes);
    return element("div", { className: "rc-panel" }, head, ...this.groups.values());
  }

  get texts() {
    return Object.fromEntries(this.controls.map(({ field, text }) => [field.name, text]));
  }

  fill(texts) {
    for (const control of this.controls) {
      if (control.field.name in texts) control.set(texts[control.field.name]);
    }
    this.showUnits();
  }

  showUnits() {
    for (const control of this.controls) control.showUnits(this.units.text === "us");
  }

  // A design is its texts, and its `origin` if it was carried from another notebook.
  get design() {
    return { texts: this.texts, origin: this.origin };
  }

  load({ texts, origin }) {
    this.origin = origin;
    this.fill(texts);
    this.changed(0);
  }

  // The typing or the dragging is over.
  ended() {
    this.history.end();
    this.underWay = false;
    this.writeAddress();
  }

  // One request is out at a time, so a dragged slider never builds a queue.
  changed(pause, control, ended = true) {
    clearTimeout(this.timer);
    this.showUnits();
    this.history.record(this.design, control);
    if (ended) this.history.end();
    this.unsent = true;
    this.wait(true);
    this.underWay = !ended;
    this.writeAddress();
    const send = () => this.ticket || this.send("inputs");
    if (pause) this.timer = setTimeout(send, pause);
    else send();
  }

  // A request or its answer may have been lost with the connection.
  resend() {
    if (this.node.matches(".running")) this.run.onclick();
    else this.send("inputs");
  }

  // A question that changes nothing in the kernel. Its answer may hold an `error`.
  async ask(type, about = {}, buffers = []) {
    const ticket = unique();
    const answer = new Promise((resolve) => this.asked.set(ticket, resolve));
    this.model.send({ type, ...about, texts: this.texts, ticket }, undefined, buffers);
    return answer.finally(() => this.asked.delete(ticket));
  }

  send(type, about = {}, buffers = []) {
    clearTimeout(this.timer);
    this.unsent = false;
    this.ticket = unique();
    this.wait(true);
    const inView = [...this.book.views].filter((view) => view.inSight).map((view) => view.key);
    this.model.send({ type, ...about, texts: this.texts, ticket: this.ticket, inView }, undefined, buffers);
    return this.ticket;
  }

  // The styles fade results whose answer is late, so a lost kernel leaves no verdict standing.
  wait(waiting) {
    shared.changedAt = performance.now();
    this.book.waiting = waiting;
    this.node.classList.toggle("waiting", waiting);
    if (waiting) this.lateTimer ??= setTimeout(() => this.markLate(true), LATE_MS);
    else for (const view of this.book.views) view.catchUp();
  }

  markLate(late) {
    this.node.classList.toggle("late", late);
    for (const view of this.book.views) view.root.classList.toggle("late", late);
  }

  answered() {
    const state = this.model.get("state");
    if (this.ticket && state.ticket !== this.ticket) return;
    this.ticket = undefined;
    this.node.classList.remove("running");
    this.lateTimer = clearTimeout(this.lateTimer);
    this.markLate(false);
    if (this.unsent) {
      this.verdict.innerHTML = state.verdict;
      this.send("inputs");
      return;
    }
    // The kernel changes inputs too: an upload, or the explorer's Apply.
    this.fill(state.texts);
    this.history.record(this.design);
    this.verdict.innerHTML = state.verdict;
    this.download.disabled = !state.calculated;
    this.run.disabled = !state.valid;
    this.markControls(state);
    this.wait(false);
    this.onward.follow();
    if (state.valid) this.writeAddress();
  }

  markControls({ errors = {}, unused = [], texts }) {
    const { presets } = this.spec;
    const { carried } = this;
    for (const control of this.controls) {
      const { name } = control.field;
      const atDefault = texts[name] === this.usual[name];
      const source = !this.origin ? "" : carried.includes(name) ? "carried" : atDefault ? "default" : "";
      control.mark(errors[name], unused.includes(name), atDefault, source);
    }
    for (const group of this.groups.values()) {
      group.hidden = !group.querySelector(".rc-field:not([hidden])");
    }
    const index = presets.findIndex((preset) =>
      Object.entries(preset.texts).every(([name, text]) => texts[name] === text));
    this.presets.selectedIndex = index < 0 ? presets.length : index;
    this.note.textContent = presets[index]?.[this.units.text === "us" ? "usNote" : "note"] ?? "";
  }

  // The inputs that still hold what was carried.
  get carried() {
    const { texts } = this;
    return Object.keys(this.origin?.texts ?? {}).filter((name) => texts[name] === this.origin.texts[name]);
  }

  // Every input is written, so that a link keeps its meaning if a default changes.
  writeAddress() {
    if (!this.spec.dashboard) return;
    clearTimeout(this.addressTimer);
    const write = () => {
      const search = `?${query(this.texts, this.origin, this.carried)}`;
      if (search === location.search) return;
      this.addressAt = Date.now();
      history.replaceState(null, "", search);
    };
    // It costs the browser as much as a figure, and is refused if done many times a second.
    if (this.underWay) this.addressTimer = setTimeout(write, ADDRESS_PAUSE_MS);
    else if (Date.now() - this.addressAt < 100) this.addressTimer = setTimeout(write, 100);
    else write();
  }
}

// Runs even while the form is not on the page, so that its views always know when they are behind.
function initialize({ model }) {
  const book = bookOf(model);
  shared.manager = model.widget_manager;
  const post = () => {
    book.serial = Math.max(book.serial, model.get("state").serial ?? 0);
    for (const view of book.views) view.catchUp();
  };
  model.on("change:state", post);
  post();
}

function render({ model, el }) {
  const form = new Form(model);
  el.append(form.node);
  return () => form.onward.stop();
}

export default { initialize, render };
