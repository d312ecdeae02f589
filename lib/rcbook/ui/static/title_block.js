// The boxes of a report's title block. The browser keeps them, so an office types them once.

const KEPT_BLOCK = "rcbook-title-block";

class TitleBlock {
  constructor({ labels, mostLogoBytes }) {
    this.boxes = labels.map(([name, label]) => [label, element("input", { type: "text", name })]);
    this.boxes.push(["One page, without the working", element("input", { type: "checkbox", name: "one_page" })]);
    for (const [, box] of this.boxes) box.oninput = () => this.keep({ [box.name]: box.type === "text" ? box.value : box.checked });
    const chooser = element("input", { type: "file", accept: ".png,.jpg,.jpeg,.svg", ariaLabel: "Logo" });
    chooser.onchange = () => {
      const [file] = chooser.files;
      chooser.value = "";
      if (file?.size > mostLogoBytes) return this.complain(`${file.name} is over ${mostLogoBytes / 1000} kB`);
      const reader = Object.assign(new FileReader(), { onload: () => this.keep({ logo: reader.result }) });
      if (file) reader.readAsDataURL(file);
    };
    this.picture = element("img", { alt: "The logo" });
    this.remove = button("Remove the logo", () => this.keep({ logo: "" }), { type: "button" });
    this.fault = element("div", { className: "rc-error", role: "status" });
    this.node = element(
      "details",
      { className: "rc-title-block", onpointerenter: () => this.show() },
      element("summary", {}, "Title block and logo"),
      ...[...this.boxes, ["Logo", chooser]].map((pair) => element("label", {}, ...pair)),
      this.picture,
      this.remove,
      this.fault,
    );
    this.show();
  }

  // A browser may refuse storage. What is typed then lasts as long as the page.
  get values() {
    try {
      return { ...JSON.parse(localStorage.getItem(KEPT_BLOCK)), ...this.unkept };
    } catch {
      return { ...this.unkept };
    }
  }

  keep(changes) {
    const values = { ...this.values, ...changes };
    try {
      localStorage.setItem(KEPT_BLOCK, JSON.stringify(values));
      this.unkept = {};
    } catch {
      this.unkept = values;
    }
    this.fault.textContent = "";
    this.show();
  }

  show() {
    const { values } = this;
    for (const [, box] of this.boxes) {
      if (box.type !== "text") box.checked = Boolean(values[box.name]);
      else if (box !== document.activeElement) box.value = values[box.name] ?? "";
    }
    this.picture.hidden = this.remove.hidden = !values.logo;
    if (values.logo) this.picture.src = values.logo;
  }

  complain(reason) {
    this.node.open = true;
    this.fault.textContent = reason;
    this.fault.scrollIntoView({ block: "nearest" });
  }
}
