// A list of numbers as a small table. Its text, as in `D+E=2700:500; D-E=400:450`, stays the value.

class TableEditor {
  // `typed(text, pause)` takes each edit. `split(text)` asks the kernel for the cells of a paste.
  constructor({ name, table }, typed, split, complain) {
    Object.assign(this, { ...table, typed, split, complain });
    this.headings = [...(this.named ? [["Name", "", ""]] : []), ...this.columns];
    this.scales = this.headings.map(([, unit, , us]) => new Scale(unit, us));
    const heading = ([title, unit]) => element("th", { scope: "col", innerHTML: title }, element("small", {}, unit));
    const head = element("tr", {}, element("td"), ...this.headings.map(heading), element("td"));
    this.heads = [...head.querySelectorAll("th")];
    this.body = element("tbody");
    this.add = button("Add a row", () => this.focus(this.rows.length, 0));
    this.enlarge = button("Enlarge", () => this.resize(!this.node.classList.contains("large")));
    this.node = element(
      "div",
      { className: "rc-grid", role: "group", ariaLabel: `${name}, as a table` },
      element("div", {}, element("table", {}, element("thead", {}, head), this.body)),
      element("p", {}, this.add, this.enlarge, "or paste from a spreadsheet"),
    );
    this.node.dataset.name = name;
    this.node.onkeydown = (event) => this.pressed(event);
    this.node.addEventListener("focusout", ({ relatedTarget }) => {
      if (relatedTarget && !this.node.contains(relatedTarget)) this.resize(false);
    });
  }

  get titles() {
    return this.heads.map((th) => [...th.childNodes].map((it) => it.textContent).join(" ").trim());
  }

  showUnits(isUS) {
    this.scales.forEach((scale, j) => {
      scale.isUS = isUS;
      this.heads[j].lastChild.textContent = scale.unit;
    });
    this.body.replaceChildren();
    if (this.rows) this.draw();
  }

  resize(large) {
    this.node.classList.toggle("large", large);
    this.enlarge.textContent = large ? "Close" : "Enlarge";
  }

  show(text) {
    if (text === this.text) return;
    this.text = text;
    const gaps = this.columns.some(([, , blank]) => blank) ? /[ \t]*:/g : /\s*:\s*/g;
    const entries = /^\s*none\s*$/i.test(text) ? []
      : text.includes("=") ? text.split(";") : text.replace(gaps, ":").split(text.includes(";") ? ";" : /\s+/);
    this.rows = entries.filter((entry) => entry.trim()).map((entry) => {
      const at = this.named ? entry.lastIndexOf("=") : -1;
      const cells = entry.slice(at + 1).split(":");
      return [...(this.named ? [entry.slice(0, Math.max(at, 0))] : []), ...cells].map((cell) => cell.trim());
    });
    this.draw();
  }

  // An empty row is no entry, and a row ends where its optional cells are empty.
  write(pause) {
    const rows = this.rows.map((row) => Array.from(row, (cell = "") => cell.trim())).filter((row) => row.some(Boolean));
    const names = this.named ? rows.map((row) => row.shift()) : [];
    const entries = rows.map((row, i) => {
      while (row.length > this.needed && !row.at(-1)) row.pop();
      while (row.length < this.needed) row.push("");
      return (names.some(Boolean) ? `${names[i]}=` : "") + row.join(":");
    });
    const spaced = entries.some((entry) => /[\s=]/.test(entry));
    const alone = spaced && entries.length === 1 && !names[0];
    this.text = entries.join(spaced ? "; " : " ") + (alone ? ";" : "");
    this.typed(this.text, pause);
  }

  draw() {
    if (!this.rows.length) this.rows.push([]);
    while (this.body.rows.length > this.rows.length) this.body.lastChild.remove();
    while (this.body.rows.length < this.rows.length) this.body.append(this.buildRow(this.body.rows.length));
    this.rows.forEach((row, i) => this.headings.forEach((_, j) => (this.cell(i, j).value = this.scales[j].shown(row[j] ?? ""))));
    this.add.disabled = this.rows.length >= this.most;
  }

  buildRow(i) {
    const cells = this.headings.map(([, , blank], j) => {
      const ariaLabel = `${this.titles[j]}, row ${i + 1}`;
      const input = element("input", { type: "text", ariaLabel, title: blank && `Empty: ${blank}`, spellcheck: false, autocomplete: "off" });
      input.place = [i, j];
      input.oninput = input.onchange = ({ type }) => {
        const text = this.plain(input.value, j);
        if (text !== input.value) input.value = text;
        this.rows[i][j] = this.scales[j].kept(text, this.rows[i][j]);
        this.write(type === "input" ? TYPING_PAUSE_MS : 0);
      };
      input.onpaste = (event) => this.paste(event, i, j);
      return element("td", { className: this.named && !j ? "name" : "" }, input);
    });
    const remove = button("✕", () => {
      this.rows.splice(i, 1);
      this.draw();
      this.write(0);
      this.body.rows[Math.min(i, this.rows.length - 1)].querySelector("button").focus();
    }, { ariaLabel: `Remove row ${i + 1}` });
    return element("tr", {}, element("th", { scope: "row" }, i + 1), ...cells, element("td", {}, remove));
  }

  // A mark that parts entries would slide a cell's numbers into its neighbours, so it becomes a
  // comma, which no number takes before a space.
  plain(text, column) {
    return text.replace(this.named && !column ? /; ?/g : /[:;=]/g, ", ");
  }

  cell(i, j) {
    return this.body.rows[i]?.cells[j + 1].firstChild;
  }

  focus(i, j) {
    if (i === this.rows.length && i < this.most) {
      this.rows.push([]);
      this.draw();
    }
    this.cell(i, j)?.select();
    this.cell(i, j)?.focus();
  }

  pressed(event) {
    if (event.key === "Escape") this.resize(false);
    const step = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    if (!step || !event.target.place) return;
    const [i, j] = event.target.place;
    event.preventDefault();
    // Enter under a filled last row starts another.
    if (i + step < this.rows.length || (event.key === "Enter" && this.rows[i].some(Boolean))) this.focus(i + step, j);
  }

  // Whole rows pasted into the first cell replace the table. Any other paste overwrites its cells.
  async paste(event, i, j) {
    const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    let block = text.split(/\r?\n/).map((line) => line.split("\t"));
    if (!j && (block[0].length > 1 || /[:,;]/.test(text) || this.headings.length === 1)) {
      const answer = await this.split(text);
      if (answer.error) return this.complain(`Nothing was pasted: ${answer.error}`);
      block = answer.rows;
    }
    const width = Math.max(...block.map((row) => row.length));
    if (j + width > this.headings.length || i + block.length > this.most) {
      const room = `${this.most - i} rows of ${this.headings.length - j}`;
      return this.complain(`Nothing was pasted: it has ${block.length} rows of ${width} cells, and there is room for ${room}`);
    }
    if (!i && !j && width >= this.needed + this.named) this.rows = [];
    block.forEach((row, down) => row.forEach((cell, across) => {
      (this.rows[i + down] ??= [])[j + across] = this.scales[j + across].kept(this.plain(cell, j + across));
    }));
    this.draw();
    this.write(0);
  }
}
