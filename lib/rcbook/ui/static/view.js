// Shows blocks of HTML and plotly figures, and redraws only those that changed: first those in view.

const PATIENCE_MS = 15000;
// A figure with less room than this is drawn larger and shrunk, or its labels would collide.
const NARROWEST = { alone: 480, panels: 640 };
const LEAST_SHRINK = 0.62;

// Unless the page has it already, plotly.js comes from the kernel: never from the internet.
function loadPlotly(model) {
  globalThis.rcbookPlotly ??= new Promise((resolve, reject) => {
    // A view saved from a kernel that has since ended gets no answer, and must not block the rest.
    const timer = setTimeout(() => {
      globalThis.rcbookPlotly = undefined;
      reject(new Error("the kernel did not send plotly.js"));
    }, PATIENCE_MS);
    model.on("msg:custom", async (message, [gzipped]) => {
      if (message.type !== "plotly") return;
      clearTimeout(timer);
      const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
      const source = await new Response(stream).text();
      const module = { exports: {} };
      new Function("module", "exports", "define", source)(module, module.exports, undefined);
      resolve(module.exports);
    });
    model.send({ type: "plotly" });
  });
  return globalThis.rcbookPlotly;
}

// Replaces only the steps that changed, because laying out maths is the costly part of a redraw.
function patch(node, fresh) {
  const [have, want] = [[...node.childNodes], [...fresh.childNodes]];
  // What the reader has folded or unfolded stays so.
  const title = (fold) => fold.firstElementChild.firstElementChild?.textContent;
  for (const fold of want.filter((each) => each.nodeName === "DETAILS")) {
    fold.open = (have.find((each) => each.nodeName === "DETAILS" && title(each) === title(fold)) ?? fold).open;
  }
  if (have.length !== want.length) return node.replaceChildren(...want);
  have.forEach((child, i) => {
    if (child.isEqualNode(want[i])) return;
    const descend = child.hasChildNodes() && child.nodeName !== "math"
      && child.cloneNode().isEqualNode(want[i].cloneNode());
    if (descend) patch(child, want[i]);
    else child.replaceWith(want[i]);
  });
}

// A scale drawing that its width holds back needs less height. In steps, so that a slider seldom moves the page.
function heightNeeded({ width, height, margin, xaxis, yaxis, xaxis2 }) {
  if (yaxis?.visible !== false || !yaxis.scaleanchor || xaxis2 || !xaxis?.range || !yaxis.range || !margin) return height;
  const span = ({ range }) => Math.abs(range[1] - range[0]);
  const drawn = ((width - margin.l - margin.r) * span(yaxis)) / span(xaxis) + margin.t + margin.b;
  return Math.min(height, 40 * Math.ceil(drawn / 40) + 20) || height;
}

class Block {
  constructor(model, isFigure) {
    this.model = model;
    this.isFigure = isFigure;
    this.node = document.createElement(isFigure ? "figure" : "div");
    this.text = this.node;
    if (!isFigure) return;
    this.node.innerHTML = '<div class="rc-plot"></div><figcaption></figcaption>';
    [this.canvas, this.text] = this.node.children;
    this.observer = new ResizeObserver(([{ contentRect }]) => {
      const heightChanged = !this.undrawn && this.canvas.clientHeight !== this.height;
      if (!contentRect.width || (contentRect.width === this.width && !heightChanged)) return;
      this.width = contentRect.width;
      this.due();
    });
    this.observer.observe(this.canvas);
    this.sight = watchSight(this.canvas, (inSight) => {
      this.inSight = inSight;
      if (inSight) this.draw();
    });
  }

  show({ html, plot }) {
    if (html !== this.html) {
      this.html = html;
      patch(this.text, Object.assign(document.createElement("template"), { innerHTML: html }).content);
    }
    if (!this.isFigure || plot === this.plot) return;
    this.plot = plot;
    this.canvas.dataset.height = JSON.parse(plot).layout.height;
    this.canvas.style.height ||= `${this.canvas.dataset.height}px`;
    this.due();
  }

  // Until it is drawn afresh, the styles hide the old figure.
  due() {
    this.undrawn = true;
    this.canvas.dataset.busy = "";
    if (this.inSight) this.draw();
    else whenIdle((this.chore ??= () => this.draw()));
  }

  async draw() {
    try {
      this.plotly = await loadPlotly(this.model);
      if (!this.width || !this.undrawn) return;
      this.undrawn = false;
      const figure = JSON.parse(this.plot);
      const { layout } = figure;
      if (/"type":"(?!scatter"|line"|rect")/.test(this.plot)) {
        this.plotly.registerTheRest?.();
        this.plotly.registerTheRest = undefined;
      }
      const shrink = Math.min(Math.max(this.width / NARROWEST[layout.xaxis2 ? "panels" : "alone"], LEAST_SHRINK), 1);
      layout.width = this.width / shrink;
      this.canvas.style.height = `${Math.round(heightNeeded(layout) * shrink)}px`;
      this.canvas.style.setProperty("--shrink", shrink);
      this.height = this.canvas.clientHeight;
      layout.height = this.height / shrink || layout.height;
      const above = layout.legend?.orientation === "h" && layout.legend.y >= 1 && layout.margin?.autoexpand === false;
      if (above) layout.margin.t = Math.max(layout.margin.t, this.legendRoom ?? 0);
      // An animation that is still playing would draw its old frames over the new figure.
      if (figure.frames) this.plotly.purge(this.canvas);
      await this.plotly.react(this.canvas, figure);
      // Margins are fixed, for speed, so a legend that wraps must be given its room.
      this.legendRoom = above ? Number(this.canvas.querySelector(".legend .bg")?.getAttribute("height") ?? 0) + 4 : 0;
      if (above && this.legendRoom > layout.margin.t) await this.plotly.relayout(this.canvas, { "margin.t": this.legendRoom });
      this.canvas.style.visibility = "";
      if (!this.undrawn) delete this.canvas.dataset.busy;
    } catch (error) {
      this.canvas.style.visibility = "hidden";
      this.text.textContent = `The figure could not be drawn: ${error.message}`;
      this.html = undefined;
    }
  }

  remove() {
    this.undrawn = false;
    this.observer?.disconnect();
    this.sight?.disconnect();
    this.plotly?.purge(this.canvas);
    this.node.remove();
  }
}

// Only a heading until it is opened. Then the kernel sends its script, which fills it.
function explorerPanel(model) {
  const panel = Object.assign(document.createElement("details"), { className: "rc rc-explorer" });
  panel.innerHTML = "<summary><b>Explore</b> this design: sweep, map and compare</summary><p>Loading…</p>";
  if (model.get("suggests")) panel.firstChild.append(", or have bars suggested");
  panel.addEventListener("toggle", () => {
    const ticket = unique();
    model.on("msg:custom", async (message) => {
      if (message.type !== "script" || message.ticket !== ticket) return;
      const address = URL.createObjectURL(new Blob([message.script], { type: "text/javascript" }));
      (await import(address)).mount(panel, model, () => new Block(model, true), message.styles);
      URL.revokeObjectURL(address);
    });
    model.send({ type: "script", ticket });
  }, { once: true });
  return panel;
}

class View {
  constructor(model) {
    Object.assign(this, { model, key: model.get("key"), book: bookOf(model), shown: [] });
    this.root = element("div", { className: `rc rc-view${model.get("overview") ? " overview" : ""}` });
    this.root.model = model; // for the page's own scripts
    this.book.views.add(this);
    this.sight = watchSight(this.root, (inSight) => {
      this.inSight = inSight;
      this.catchUp();
    });
    model.on("change:blocks", () => this.update());
    for (const name of ["blank", "stale", "serial"]) model.on(`change:${name}`, () => this.mark());
    this.update();
    this.mark();
  }

  update() {
    const [blocks, shown] = [this.model.get("blocks"), this.shown];
    const changed = shown.findIndex((block, i) => block.isFigure !== Boolean(blocks[i]?.plot) || !blocks[i]);
    if (changed >= 0) shown.splice(changed).forEach((block) => block.remove());
    blocks.forEach((block, i) => {
      if (!shown[i]) this.root.append((shown[i] = new Block(this.model, Boolean(block.plot))).node);
      shown[i].show(block);
    });
  }

  mark() {
    const { root, model } = this;
    if (root.dataset.blank !== model.get("blank")) root.dataset.blank = model.get("blank");
    root.classList.toggle("blank", Boolean(model.get("blank")));
    root.classList.toggle("stale", model.get("stale"));
    this.drawn?.();
    this.catchUp();
  }

  get behind() {
    return this.model.get("serial") < this.book.serial;
  }

  // The kernel draws with the verdict only what is in view. The rest fades, and asks in its turn.
  catchUp() {
    this.root.classList.toggle("behind", this.behind);
    if (!this.behind) return;
    if (this.inSight) this.ask();
    else whenIdle((this.chore ??= () => this.ask()));
  }

  async ask() {
    if (!this.behind || this.book.waiting || this.askedFor === this.book.serial) return;
    this.askedFor = this.book.serial;
    this.model.send({ type: "draw" });
    await Promise.race([new Promise((resolve) => (this.drawn = resolve)), sleep(PATIENCE_MS)]);
  }

  remove() {
    this.book.views.delete(this);
    this.sight.disconnect();
    this.shown.forEach((block) => block.remove());
  }
}

function render({ model, el }) {
  const view = new View(model);
  el.append(view.root, ...(model.get("overview") ? [explorerPanel(model)] : []));
  return () => view.remove();
}

export default { render };
