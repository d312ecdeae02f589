// One input of the form, whatever its kind.

const TYPING_PAUSE_MS = 400;

// A button and its hidden chooser, which give `take` the name and the bytes of a file.
function fileButton(label, { mostBytes, accept = "" }, take, complain) {
  const chooser = element("input", { type: "file", hidden: true, accept });
  chooser.onchange = async () => {
    const [file] = chooser.files;
    if (file.size > mostBytes) complain(`${file.name} was not taken: the limit is ${mostBytes / 1e6} MB`);
    else take(file.name, await file.arrayBuffer());
    chooser.value = "";
  };
  return [button(label, () => chooser.click()), chooser];
}

class Control {
  constructor(field, form) {
    this.field = field;
    this.scale = new Scale(field.unit, field.us?.unit);
    // Typing or dragging is one step to undo, until it is ended.
    const changed = (pause, ended = !pause) => form.changed(pause, this, ended);
    const id = `rc-${unique()}`;
    this.input = field.options
      ? element("select", {}, ...field.options.map(([value, label]) => new Option(label, value)))
      : element("input", field.flag
        ? { type: "checkbox" }
        : { type: "text", placeholder: field.blank ?? "", spellcheck: false, autocomplete: "off" });
    Object.assign(this.input, { id, name: field.name, title: `${field.name}: ${field.accepts}` });
    this.input.setAttribute("aria-describedby", `${id}-error`);
    const take = (pause) => {
      const text = field.flag ? String(this.input.checked) : this.scale.kept(this.input.value, this.text);
      if (text !== this.text) this.set(text);
      changed(pause);
    };
    if (this.input.type === "text") this.input.oninput = () => take(TYPING_PAUSE_MS);
    this.input.onchange = () => take(0);

    this.source = element("span", { className: "rc-origin" });
    const symbol = field.symbol ? `<span class="rc-symbol">${field.symbol}</span>` : "";
    this.error = element("div", { className: "rc-error", id: `${id}-error`, role: "alert" });
    this.meaning = element("span", { innerHTML: field.meaning });
    this.unit = element("span", { className: "rc-unit" }, field.unit ?? "");
    this.node = element(
      "div",
      { className: `rc-field${field.wide ? " wide" : ""}${field.options ? " choice" : ""}` },
      element("label", { htmlFor: id, innerHTML: symbol }, this.meaning, this.source),
      this.input,
      this.unit,
    );
    if (field.slider) {
      const [min, max, step] = field.slider;
      this.slider = element("input", { type: "range", min, max, step, ariaLabel: `${field.name} slider` });
      this.slider.oninput = () => {
        this.set(this.scale.kept(this.slider.value));
        changed(0, false);
      };
      this.slider.onchange = () => form.ended();
      this.node.append(this.slider);
    }
    if (field.file) this.node.append(this.buildFileButtons(changed, form));
    if (field.table) this.input.before(this.buildTable(changed, form));
    this.node.append(this.error);
  }

  complain(text) {
    this.error.textContent = text;
  }

  buildTable(changed, form) {
    const typed = (text, pause) => {
      this.set(text);
      changed(pause);
    };
    const split = (text) => form.ask("paste", { input: this.field.name, text });
    this.table = new TableEditor(this.field, typed, split, (text) => this.complain(text));
    this.input.onpaste = (event) => this.table.paste(event, 0, 0);
    return this.table.node;
  }

  buildFileButtons(changed, form) {
    const { builtIn, mostBytes } = this.field.file;
    const upload = (name, bytes) => form.send("upload", { input: this.field.name, name }, [bytes]);
    const choices = builtIn.map(([name, label]) => button(label, () => {
      this.set(name);
      changed(0);
    }));
    const own = fileButton("Upload…", { mostBytes }, upload, (text) => this.complain(text));
    return element("div", { className: "rc-file" }, ...choices, ...own);
  }

  // The text is kept as given, even where a menu or a tick box cannot show it.
  set(text, anew = false) {
    this.text = text;
    if (this.field.flag) this.input.checked = text === "true";
    else if (anew || this.scale.kept(this.input.value, text) !== text) this.input.value = this.scale.shown(text);
    if (this.slider && Number.isFinite(this.scale.number(text))) this.slider.value = this.scale.number(text);
    this.table?.show(text);
  }

  showUnits(isUS) {
    const { field, scale, input } = this;
    if (!field.us || isUS === Boolean(scale.isUS)) return;
    scale.isUS = isUS;
    const { meaning, accepts, blank, options } = isUS ? field.us : field;
    this.meaning.innerHTML = meaning;
    this.unit.textContent = isUS && this.table ? "" : scale.unit;
    Object.assign(input, { title: `${field.name}: ${accepts}`, placeholder: blank });
    options?.forEach(([, label], i) => (input.options[i].text = label));
    if (this.slider) Object.assign(this.slider, scale.slider(field.slider));
    // The list's own text is in SI.
    if (this.table) input.hidden = isUS;
    this.table?.showUnits(isUS);
    this.set(this.text ?? "", true);
  }

  // `source` is "carried" or "default" for a design that came from another notebook.
  mark(error, unused, atDefault, source) {
    if (this.error.textContent !== (error ?? "")) this.complain(error ?? "");
    if (this.source.textContent !== source) this.source.textContent = this.node.dataset.origin = source;
    this.input.ariaInvalid = Boolean(error);
    this.node.classList.toggle("unused", unused);
    this.node.hidden = unused && atDefault && !error && !this.node.contains(document.activeElement);
  }
}
