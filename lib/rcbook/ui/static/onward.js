// One member leads to the next: links to other notebooks, and what a page says of a design that
// was carried to it. An origin is `{ from, note, texts }`, where `texts` are those carried.

const HANDED = "rcbook handed";

// The kernel takes no notice of a name in the address that starts with an underscore.
function query(texts, origin, carried) {
  const about = origin ? { _from: origin.from, _note: origin.note, _carried: carried.join(" ") } : {};
  return new URLSearchParams({ ...texts, ...about });
}

function originInAddress(texts) {
  const address = new URLSearchParams(location.search);
  if (!address.has("_from")) return undefined;
  const carried = (address.get("_carried") ?? "").split(" ").filter((name) => name in texts);
  const kept = Object.fromEntries(carried.map((name) => [name, texts[name]]));
  return { from: address.get("_from"), note: address.get("_note") ?? "", texts: kept };
}

class Onward {
  constructor(form) {
    this.form = form;
    this.chosen = {};
    this.arrival = element("div", { className: "rc-arrival", hidden: true });
    this.list = element("ul");
    const summary = element("summary", {}, "Carry this design to another notebook");
    this.fold = element("details", { className: "rc-onward", hidden: !form.spec.leadsOn }, summary, this.list);
    this.fold.ontoggle = () => this.follow();
    this.nodes = [this.arrival, this.fold];
  }

  // The links are made only while they are on show, so they add nothing to a redraw.
  async follow() {
    this.describeArrival();
    if (!this.fold.open) return;
    this.list.classList.add("behind");
    const asked = (this.asked = unique());
    const { notebooks = [], error } = await this.form.ask("hand_overs");
    if (asked !== this.asked) return;
    this.list.replaceChildren(...(error ? [error] : notebooks.map((each) => this.buildEntry(each))));
    this.list.classList.remove("behind");
  }

  describeArrival() {
    const { origin, node } = this.form;
    this.arrival.hidden = !origin;
    if (!origin) return;
    const count = (source) => node.querySelectorAll(`.rc-field[data-origin=${source}]:not([hidden])`).length;
    const left = count("default") ? `Still at the worked example's value: ${count("default")}, marked “default”. Check each.` : "";
    const carried = `Inputs carried from ${origin.from}: ${count("carried")}.`;
    this.arrival.replaceChildren(element("b", {}, carried), ` ${left} ${origin.note}`);
  }

  buildEntry({ notebook, title, members }) {
    const link = element("a", { target: "_blank" }, title);
    const left = element("small");
    const menu = element("select", { ariaLabel: `What to open in ${title}` }, ...members.map(({ member }) => new Option(member)));
    menu.selectedIndex = Math.max(members.findIndex(({ member }) => member === this.chosen[notebook]), 0);
    menu.onchange = () => {
      const { member, origin, labels, without } = members[menu.selectedIndex];
      this.chosen[notebook] = member;
      left.textContent = without.length ? `Without ${without.join(", ")}` : "";
      this.point(link, notebook, title, { texts: { ...origin.texts, ...labels }, origin });
    };
    menu.onchange();
    return element("li", {}, link, members.length > 1 ? menu : element("small", {}, members[0].member), left);
  }

  point(link, notebook, title, { texts, origin }) {
    if (this.form.spec.dashboard) {
      const root = location.pathname.replace(/(\/voila\/render\/).*/, "$1");
      link.href = `${root}${notebook}.ipynb?${query(texts, origin, Object.keys(origin.texts))}`;
      return;
    }
    // JupyterLab opens the user's copy, whose form takes the design as soon as it is running.
    const folders = (this.form.model.widget_manager?.context?.path ?? "").split("/").slice(0, -2);
    link.href = "#";
    link.dataset.commandlinkerCommand = "docmanager:open";
    link.dataset.commandlinkerArgs = JSON.stringify({ path: [...folders, `${notebook}.ipynb`].join("/") });
    link.onclick = (event) => {
      event.preventDefault();
      sessionStorage.setItem(`${HANDED} ${title}`, JSON.stringify({ texts, origin }));
      dispatchEvent(new Event(HANDED));
    };
  }

  listen() {
    const { form } = this;
    this.take = () => {
      const key = `${HANDED} ${form.spec.title}`;
      const handed = JSON.parse(sessionStorage.getItem(key));
      sessionStorage.removeItem(key);
      if (handed) form.load({ ...handed, texts: { ...form.usual, ...handed.texts } });
    };
    addEventListener(HANDED, this.take);
    this.take();
  }

  stop() {
    removeEventListener(HANDED, this.take);
  }
}
