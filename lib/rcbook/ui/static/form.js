// The form: sends what is typed to the kernel, and shows the verdict that comes back.

const TYPING_PAUSE_MS = 400;
const LABELS = [
  { name: "project", meaning: "Project" },
  { name: "case", meaning: "Case" },
].map((label) => ({ ...label, group: "On the report", accepts: "any text", wide: true }));

const unique = () => Math.random().toString(36).slice(2);

function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

class Control {
  constructor(field, changed, upload) {
    this.field = field;
    const id = `rc-${unique()}`;
    this.input = field.options
      ? element("select", {}, ...field.options.map(([value, label]) => new Option(label, value)))
      : element("input", field.flag
        ? { type: "checkbox" }
        : { type: "text", placeholder: field.blank ?? "", spellcheck: false, autocomplete: "off" });
    Object.assign(this.input, { id, name: field.name, title: `${field.name}: ${field.accepts}` });
    this.input.setAttribute("aria-describedby", `${id}-error`);
    const take = (pause) => {
      const text = field.flag ? String(this.input.checked) : this.input.value;
      if (text !== this.text) this.set(text);
      changed(pause);
    };
    if (this.input.type === "text") this.input.oninput = () => take(TYPING_PAUSE_MS);
    this.input.onchange = () => take(0);

    const symbol = field.symbol ? `<span class="rc-symbol">${field.symbol}</span>` : "";
    this.error = element("div", { className: "rc-error", id: `${id}-error`, role: "alert" });
    this.node = element(
      "div",
      { className: `rc-field${field.wide ? " wide" : ""}${field.options ? " choice" : ""}` },
      element("label", { htmlFor: id, innerHTML: symbol + field.meaning }),
      this.input,
      element("span", { className: "rc-unit" }, field.unit ?? ""),
    );
    if (field.slider) {
      const [min, max, step] = field.slider;
      this.slider = element("input", { type: "range", min, max, step, ariaLabel: `${field.name} slider` });
      this.slider.oninput = () => {
        this.set(this.slider.value);
        changed(0);
      };
      this.node.append(this.slider);
    }
    if (field.file) this.node.append(this.buildFileButtons(changed, upload));
    this.node.append(this.error);
  }

  buildFileButtons(changed, upload) {
    const { builtIn, mostBytes } = this.field.file;
    const button = (label, onclick) => element("button", { onclick }, label);
    const chooser = element("input", { type: "file", hidden: true });
    chooser.onchange = async () => {
      const [file] = chooser.files;
      if (file.size > mostBytes) {
        this.error.textContent = `${file.name} was not taken: the limit is ${mostBytes / 1e6} MB`;
      } else {
        upload({ input: this.field.name, name: file.name }, await file.arrayBuffer());
      }
      chooser.value = "";
    };
    const choices = builtIn.map(([name, label]) => button(label, () => {
      this.set(name);
      changed(0);
    }));
    const own = button("Upload…", () => chooser.click());
    return element("div", { className: "rc-file" }, ...choices, own, chooser);
  }

  // The text is kept as given, even where a menu or a tick box cannot show it.
  set(text) {
    this.text = text;
    if (this.field.flag) this.input.checked = text === "true";
    else if (this.input.value !== text) this.input.value = text;
    if (this.slider && text.trim() && Number.isFinite(Number(text))) this.slider.value = text;
  }

  mark(error, unused, atDefault) {
    this.error.textContent = error ?? "";
    this.input.ariaInvalid = Boolean(error);
    this.node.classList.toggle("unused", unused);
    this.node.hidden = unused && atDefault && !error && document.activeElement !== this.input;
  }
}

function save(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "text/html" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

class Form {
  constructor(model) {
    this.model = model;
    this.spec = model.get("spec");
    this.controls = [...this.spec.fields, ...LABELS].map(
      (field) => new Control(
        field,
        (pause) => this.changed(pause),
        (about, bytes) => this.send("upload", about, [bytes]),
      ),
    );
    this.node = element("div", { className: "rc rc-form" }, this.buildTop(), this.buildPanel());
    model.on("change:state", () => this.answered());
    model.on("msg:custom", (message, buffers) => {
      if (message.type === "progress") this.progress.value = message.percent;
      else if (message.ticket === this.reportTicket) save(message.name, buffers[0]);
    });
    this.answered();
  }

  buildTop() {
    this.verdict = element("div", { className: "rc-verdict-slot", role: "status" });
    this.download = element("button", { className: "primary" }, "Download report");
    this.download.onclick = () => (this.reportTicket = this.send("report"));
    const share = element("button", { hidden: !this.spec.dashboard }, "Copy link");
    share.onclick = async () => {
      await navigator.clipboard.writeText(location.href);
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
    this.presets.onchange = () => {
      this.fill(presets[this.presets.selectedIndex].texts);
      this.changed(0);
    };
    this.note = element("p", { className: "rc-note" });
    this.groups = new Map();
    for (const { field, node } of this.controls) {
      if (!this.groups.has(field.group)) {
        this.groups.set(field.group, element("fieldset", {}, element("legend", {}, field.group)));
      }
      this.groups.get(field.group).append(node);
    }
    const start = element("label", {}, "Start from", this.presets);
    this.links = element("p", { className: "rc-note rc-links" });
    const head = element("div", { className: "rc-presets" }, start, this.note, this.links);
    return element("div", { className: "rc-panel" }, head, ...this.groups.values());
  }

  get texts() {
    return Object.fromEntries(this.controls.map(({ field, text }) => [field.name, text]));
  }

  fill(texts) {
    for (const control of this.controls) {
      if (control.field.name in texts) control.set(texts[control.field.name]);
    }
  }

  // One request is out at a time, so a dragged slider never builds a queue.
  changed(pause) {
    clearTimeout(this.timer);
    this.unsent = true;
    this.wait(true);
    this.writeAddress();
    if (pause) this.timer = setTimeout(() => this.changed(0), pause);
    else if (!this.ticket) this.send("inputs");
  }

  send(type, about = {}, buffers = []) {
    clearTimeout(this.timer);
    this.unsent = false;
    this.ticket = unique();
    this.wait(true);
    this.model.send({ type, ...about, texts: this.texts, ticket: this.ticket }, undefined, buffers);
    return this.ticket;
  }

  // The styles hide results that wait for long, so a lost kernel leaves no verdict standing.
  wait(waiting) {
    this.node.classList.toggle("waiting", waiting);
    this.page ??= this.node.closest(".jp-Notebook");
    this.page?.classList.toggle("rc-waiting", waiting);
  }

  answered() {
    const state = this.model.get("state");
    if (this.ticket && state.ticket !== this.ticket) return;
    this.ticket = undefined;
    this.node.classList.remove("running");
    if (this.unsent) {
      this.verdict.innerHTML = state.verdict;
      this.send("inputs");
      return;
    }
    this.fill(state.texts);
    this.verdict.innerHTML = state.verdict;
    this.download.disabled = !state.calculated;
    this.run.disabled = !state.valid;
    this.markControls(state);
    this.wait(false);
    if (state.valid) this.writeAddress();
  }

  markControls({ errors, unused = [], texts }) {
    const { presets } = this.spec;
    for (const control of this.controls) {
      const { name } = control.field;
      control.mark(errors[name], unused.includes(name), texts[name] === presets[0].texts[name]);
    }
    for (const group of this.groups.values()) {
      group.hidden = !group.querySelector(".rc-field:not([hidden])");
    }
    const index = presets.findIndex((preset) =>
      Object.entries(preset.texts).every(([name, text]) => texts[name] === text));
    this.presets.selectedIndex = index < 0 ? presets.length : index;
    this.note.textContent = presets[index]?.note ?? "";
    this.linkToSiblings(texts);
  }

  // Each link carries the inputs that the other notebook has too, and names any that it cannot.
  linkToSiblings(texts) {
    const usual = this.spec.presets[0].texts;
    const moved = Object.keys(texts).filter((name) => texts[name] !== (usual[name] ?? ""));
    const root = location.pathname.replace(/(\/voila\/render\/).*/, "$1");
    this.links.replaceChildren(...this.spec.opensIn.map(({ name, title, inputs }) => {
      const takes = (key) => inputs.includes(key) || !(key in usual);
      const query = new URLSearchParams(moved.filter(takes).map((key) => [key, texts[key]]));
      const link = element("a", { href: `${root}${name}.ipynb?${query}`, target: "_blank" }, title);
      const left = moved.filter((key) => !takes(key));
      return element("div", {}, "Open in: ", link, left.length ? ` (without ${left.join(", ")})` : "");
    }));
  }

  // Every input is written, so that a link keeps its meaning if a default changes.
  writeAddress() {
    if (!this.spec.dashboard) return;
    clearTimeout(this.addressTimer);
    const write = () => {
      this.addressAt = Date.now();
      history.replaceState(null, "", `?${new URLSearchParams(this.texts)}`);
    };
    // Browsers refuse a page that rewrites its address many times a second.
    if (Date.now() - this.addressAt < 100) this.addressTimer = setTimeout(write, 100);
    else write();
  }
}

export default { render: ({ model, el }) => void el.append(new Form(model).node) };
