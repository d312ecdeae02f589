// Keeps the user's work: undo and redo, and a design saved as a row of a schedule.

const MOST_STEPS = 500;
const MOST_SCHEDULE_BYTES = 20e6;

function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: name.endsWith(".csv") ? "text/csv" : "text/html" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

class History {
  constructor(restore) {
    Object.assign(this, { restore, steps: [], at: -1 });
    this.buttons = [
      button("Undo", () => this.move(-1), { title: "Ctrl+Z" }),
      button("Redo", () => this.move(1), { title: "Ctrl+Shift+Z" }),
    ];
  }

  // Changes from one `source` are one step, until `end` is called.
  record(design, source) {
    const step = JSON.stringify(design);
    if (step === this.steps[this.at]) return;
    const goesOn = source && source === this.source;
    this.steps = [...this.steps.slice(0, goesOn ? this.at : this.at + 1).slice(-MOST_STEPS), step];
    this.at = this.steps.length - 1;
    this.source = source;
    this.mark();
  }

  end() {
    this.source = undefined;
  }

  move(way) {
    if (!this.steps[this.at + way]) return;
    this.at += way;
    this.end();
    this.mark();
    this.restore(JSON.parse(this.steps[this.at]));
  }

  // Not `disabled`, which would drop the keyboard's place at the last step.
  mark() {
    this.buttons.forEach((each, i) => (each.ariaDisabled = !this.steps[this.at + 2 * i - 1]));
  }

  static takes({ ctrlKey, metaKey, altKey, key }) {
    return (ctrlKey || metaKey) && !altKey && /^[zy]$/i.test(key);
  }

  pressed(event) {
    if (!History.takes(event) || event.target.matches(".rc-explorer input")) return;
    event.preventDefault();
    this.move(event.shiftKey || /y/i.test(event.key) ? 1 : -1);
  }
}

class Files {
  constructor(form) {
    this.form = form;
    this.node = element("div", { className: "rc-opened", role: "status" });
    const limits = { mostBytes: MOST_SCHEDULE_BYTES, accept: ".csv,.xlsx,.txt,.tsv" };
    this.buttons = [
      button("Save", () => this.save(), { title: "Saves the inputs as a schedule of one row" }),
      ...fileButton("Open…", limits, (name, bytes) => this.open(name, bytes), (text) => this.tell(text)),
    ];
  }

  tell(...said) {
    const close = button("Dismiss", () => this.tell(), { className: "rc-dismiss" });
    const lines = said.filter(Boolean).map((each) => element("div", {}, each));
    this.node.replaceChildren(...lines, ...(lines.length ? [close] : []));
  }

  async save() {
    const { name, told, error, buffers } = await this.form.ask("save");
    if (!error) download(name, buffers[0]);
    this.tell(error ?? told);
  }

  async open(name, bytes) {
    const { cases, notices, error } = await this.form.ask("open", { name }, [bytes]);
    if (error) return this.tell(`Nothing was opened: ${error}`);
    const fault = element("div", { className: "rc-error" });
    const take = (chosen) => {
      fault.textContent = chosen.fault && `${chosen.name} was not opened: ${chosen.fault}`;
      if (!chosen.fault) this.form.load({ texts: chosen.texts });
    };
    const menu = element("select", {}, ...cases.map((each) => new Option(each.name)));
    menu.onchange = () => take(cases[menu.selectedIndex]);
    take(cases[0]);
    const several = cases.length > 1;
    this.tell(several && element("label", {}, "Row", menu), (several || cases[0].fault) && fault, ...notices);
  }
}
