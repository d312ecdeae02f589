// Presenting: one section at a time, its words beside one live drawing.
//
// The words are copied to the slide. An output stays where its widget put it, and is only laid
// over the slide's stage, so it goes on following the form.

import { all, outline, titleOf } from "./outline.js";
import { remote, thatMatter } from "./sliders.js";

const WORD_SIZES = [26, 24, 22, 21, 20]; // px on a screen of 1280 by 720
const BREAK_BELOW = 22;
const SCALES = [1.45, 1.35, 1.25, 1.15];
const LEAST_SCALE = 0.8;

const overflows = (node) => node.scrollHeight > node.clientHeight + 1;
const isTooWide = (node) => node.scrollWidth > node.clientWidth + 1;

// What a passage can put on the stage, each as an output and those of its blocks that are shown.
function exhibitsOf(outputs) {
  const found = { pictures: [], working: [] };
  for (const output of outputs) {
    if (!output.model) {
      found[output.querySelector(".rc-source") ? "working" : "pictures"].push({ output, blocks: [...output.children] });
      continue;
    }
    const blocks = [...output.children];
    const parts = blocks.filter((block) => block.querySelector(".rc-part"));
    const others = blocks.filter((block) => !parts.includes(block) && block.innerHTML.trim());
    const apply = others.filter((block) => !block.querySelector(":scope > .rc-note:only-child"));
    found.pictures.push(...apply.map((block) => ({ output, blocks: [block] })));
    if (parts.length) found.working.push({ output, blocks: parts });
    else if (!apply.length && output.matches(".blank")) found.working.push({ output, blocks: others });
  }
  return found;
}

// For words with nothing of their own to show, such as an exercise: the lesson's first picture.
function standIn() {
  const overview = document.querySelector(".rc-view.overview");
  const { pictures } = exhibitsOf(overview ? [overview] : []);
  return { picture: pictures[0], working: pictures.slice(1).reverse() };
}

export class Presentation {
  constructor(slide, showInputs) {
    Object.assign(this, { slide, showInputs, on: false });
    [this.title, this.words, this.stage] = slide.children;
    this.sliders = slide.querySelector(".rc-sliders");
    for (const button of all("[data-key]", slide)) button.onclick = () => this.keys[button.dataset.key]();
    addEventListener("keydown", (event) => this.on && this.pressed(event), true);
    addEventListener("resize", () => this.on && this.show());
    // Inputs can add a figure to a section, or take one away.
    this.views = new MutationObserver(() => this.show());
    this.verdict = new MutationObserver(() => [...this.sliders.children].forEach((each) => each.follow()));
  }

  keys = {
    PageDown: () => this.step(1),
    PageUp: () => this.step(-1),
    ArrowRight: () => this.step(1),
    ArrowLeft: () => this.step(-1),
    ArrowDown: () => this.scroll(1),
    ArrowUp: () => this.scroll(-1),
    Home: () => this.go(0, 0),
    End: () => this.go(this.sections.length - 1, 0),
    Escape: () => this.stop(),
    i: () => this.showInputs(),
    w: () => {
      this.working = (this.working + 1) % (this.screen.working.length + 1);
      this.show();
    },
  };

  pressed(event) {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    const always = /^(Page|Escape)/.test(key);
    const taken = target.matches(key.length > 1 ? "input, select, textarea" : "input:not([type=range]), select, textarea");
    if (!Object.hasOwn(this.keys, key) || ctrlKey || metaKey || altKey || (taken && !always)) return;
    event.preventDefault();
    event.stopPropagation();
    this.keys[key]();
  }

  // It starts at the section that is being read, and leaves the page at the one last shown.
  start(ended) {
    Object.assign(this, { ended, on: true, sections: outline() });
    const reading = this.sections.findLastIndex(({ heading }) => heading.getBoundingClientRect().top < innerHeight / 4);
    this.showInputs(false);
    this.slide.hidden = false;
    document.body.classList.add("rc-presenting");
    for (const view of all(".rc-view")) this.views.observe(view, { childList: true });
    for (const slot of all(".rc-verdict-slot")) this.verdict.observe(slot, { childList: true });
    this.go(Math.max(reading, 0), 0);
  }

  stop() {
    this.on = false;
    this.views.disconnect();
    this.verdict.disconnect();
    this.clearStage();
    this.showInputs(false);
    this.slide.hidden = true;
    document.body.classList.remove("rc-presenting");
    this.sections[this.at].heading.scrollIntoView();
    this.ended();
  }

  step(way) {
    if (this.screens[this.index + way]) this.go(this.at, this.index + way);
    else if (this.sections[this.at + way]) this.go(this.at + way, way > 0 ? 0 : Infinity);
  }

  scroll(way) {
    const pane = [this.staged, this.words].find((each) => each && overflows(each));
    pane?.scrollBy({ top: (way * pane.clientHeight) / 2 });
  }

  // Goes to the screen that has `target` in its working or its picture.
  find(target) {
    const holds = (exhibit) => exhibit?.blocks.some((block) => block.contains(target));
    const at = this.sections.findIndex(({ passages }) => passages.some(({ outputs }) => outputs.some((each) => each.contains(target))));
    if (at < 0) return;
    this.go(at, 0);
    const index = this.screens.findIndex(({ picture, working }) => [picture, ...working].some(holds));
    this.go(at, Math.max(index, 0), this.screens[index]?.working.findIndex(holds) + 1 || 0);
  }

  go(at, index, working = 0) {
    Object.assign(this, { at, index, working, page: undefined });
    this.show();
    this.slide.focus();
    this.offerSliders();
  }

  async offerSliders() {
    const { at } = this;
    if (this.slidersFor !== at) this.sliders.replaceChildren();
    this.slidersFor = at;
    this.sliders.ariaBusy = true;
    const fields = await thatMatter(this.sections[at]);
    if (at !== this.at) return;
    this.sliders.replaceChildren(...fields.map(remote));
    this.sliders.ariaBusy = false;
    if (this.sections[at + 1]) thatMatter(this.sections[at + 1]);
  }

  show() {
    const section = this.sections[this.at];
    const shownWords = [...this.words.childNodes];
    this.title.replaceChildren(...titleOf(section.heading));
    this.screens = this.screensOf(section);
    this.index = Math.min(this.index, this.screens.length - 1);
    this.screen = this.screens[this.index];
    const { page, picture, working } = this.screen;
    this.arrange(page.nodes.length, picture);
    this.write(page.nodes, page.size);
    // An answer that has been unfolded stays so when a slider redraws the screen.
    if (this.page?.nodes[0] === page.nodes[0] && this.page?.size === page.size) this.words.replaceChildren(...shownWords);
    this.page = page;
    this.put(working[this.working - 1] ?? picture);
    const button = this.slide.querySelector("[data-key=w]");
    button.disabled = !working.length;
    button.ariaPressed = this.working > 0;
    const within = this.screens.length > 1 ? String.fromCharCode(97 + (this.index % 26)) : "";
    this.slide.querySelector("output").value = `${this.at + 1}${within} / ${this.sections.length}`;
  }

  arrange(hasWords, hasPicture) {
    this.slide.dataset.layout = !hasPicture ? "words" : hasWords ? "both" : "picture";
  }

  // Words that follow the last picture of a section are about it, so it stays beside them.
  screensOf({ passages }) {
    const screens = [];
    for (const { words, outputs } of passages) {
      let { pictures, working } = exhibitsOf(outputs);
      if (!pictures.length) [pictures, working] = [working, []];
      if (!pictures.length) {
        const kept = words.some((node) => node.matches("table, pre")) ? {} : (screens.at(-1) ?? standIn());
        [pictures, working] = [[kept.picture], kept.working ?? []];
      }
      this.arrange(true, pictures[0]);
      const pages = this.pagesOf(words);
      for (let i = 0; i < Math.max(pages.length, pictures.length); i++) {
        screens.push({ page: pages[i] ?? pages.at(-1), picture: pictures[i] ?? pictures.at(-1), working });
      }
    }
    return screens;
  }

  // At the largest size that fits one screen, or else broken between paragraphs.
  pagesOf(words) {
    const fits = (nodes, size) => {
      this.write(nodes, size);
      for (const fold of all("details", this.words)) fold.open = true;
      return !overflows(this.words) && !isTooWide(this.words);
    };
    const sized = (nodes) => ({ nodes, size: WORD_SIZES.find((size) => fits(nodes, size)) ?? WORD_SIZES.at(-1) });
    const paragraphs = [];
    for (const node of words) {
      const goesOn = node.matches("details, ul, ol") || node.querySelector(":scope > math[displaystyle]");
      if (goesOn && paragraphs.length) paragraphs.at(-1).push(node);
      else paragraphs.push([node]);
    }
    const pages = [[]];
    for (const paragraph of paragraphs) {
      const last = pages.at(-1);
      const answered = last.at(-1)?.matches("details");
      if (last.length && (answered || !fits([...last, ...paragraph], BREAK_BELOW))) pages.push(paragraph);
      else last.push(...paragraph);
    }
    return pages.map(sized);
  }

  write(nodes, size) {
    this.words.style.setProperty("--size", size);
    this.words.replaceChildren(...nodes.map((node) => node.cloneNode(true)));
  }

  clearStage() {
    for (const node of all(".rc-staged, .rc-shown")) node.classList.remove("rc-staged", "rc-shown");
    for (const group of this.unfolded ?? []) group.open = false;
    this.staged = this.unfolded = undefined;
  }

  // Scaled as a whole, so that a drawing's lettering grows with it.
  put(exhibit) {
    this.clearStage();
    if (!exhibit) return;
    const { output, blocks } = exhibit;
    this.staged = output;
    output.classList.add("rc-staged");
    for (const block of blocks) block.classList.add("rc-shown");
    for (const fold of all(".rc-shown > .rc-part, .rc-source details", output)) fold.open = true;
    const { left, top, width, height } = this.stage.getBoundingClientRect();
    const unit = Math.min(innerWidth / 1280, innerHeight / 720);
    const place = (scale) => {
      const k = scale * unit;
      const box = { x: `${left}px`, y: `${top}px`, w: `${Math.floor(width / k)}px`, h: `${Math.floor(height / k)}px`, k };
      for (const [name, value] of Object.entries(box)) output.style.setProperty(`--${name}`, value);
    };
    const plot = blocks[0]?.querySelector(".rc-plot");
    if (plot) {
      const drawnFor = Number(plot.dataset.height);
      const room = () => output.clientHeight - plot.nextSibling.offsetHeight - 2;
      const scale = [...SCALES, 1.05].find((each) => (place(each), room() >= drawnFor * 0.9));
      if (!scale) place(1);
      output.style.setProperty("--plot", `${Math.min(room(), drawnFor * 1.3)}px`);
      return;
    }
    // Groups of passing checks are unfolded if the screen has room for them all.
    place(SCALES.at(-1));
    this.unfolded = all(".rc-shown .rc-group:not([open])", output);
    for (const group of this.unfolded) group.open = true;
    if (overflows(output)) for (const group of this.unfolded.splice(0)) group.open = false;
    let scale = SCALES.find((each) => (place(each), !overflows(output))) ?? SCALES.at(-1);
    while (scale > LEAST_SCALE && all(".rc-shown :is(.rc-table, .rc-working)", output).some(isTooWide)) place((scale -= 0.05));
  }
}
