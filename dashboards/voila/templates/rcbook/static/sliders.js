// The sliders that matter to a section: those that change most what it shows, or that it names.

import { all, element } from "./outline.js";

const [LEAST, MOST] = [2, 3];
const NAMED = 0.5; // what a mention in the words is worth, where the strongest slider has 1
const FAINT = 0.08;

const fields = () => all(".rc-field:not([hidden], .unused):has(input[type=range])");
const boxOf = (field) => field.querySelector("[name]");
const squeezed = (node) => node.textContent.normalize("NFKC").replace(/[\s′'_,]/g, "");

// One slider a message, so that the kernel answers the form in between.
function weigh({ model }, input, design) {
  const ticket = Math.random();
  return new Promise((resolve) => {
    const hear = (message) => {
      if (message.ticket !== ticket) return;
      model.off("msg:custom", hear);
      resolve(message.changes);
    };
    model.on("msg:custom", hear);
    model.send({ type: "weigh", input, design, ticket });
  });
}

// For each slider, its share of the greatest change in each of the view's blocks, on average.
async function shares(view, names, design) {
  const changes = [];
  for (const name of names) changes.push(await weigh(view, name, design));
  const blocks = Array.from({ length: Math.max(...changes.map((each) => each.length)) }, (_, i) => i);
  const tops = blocks.map((i) => Math.max(...changes.map((each) => each[i] ?? 0)));
  const moving = blocks.filter((i) => tops[i]);
  const share = (each) => moving.reduce((sum, i) => sum + (each[i] ?? 0) / tops[i] / moving.length, 0);
  return blocks.length ? changes.map(share) : names.map((_, i) => 1 / (2 + i));
}

const weighed = new Map();

export async function thatMatter({ passages }) {
  const offered = fields();
  const names = offered.map((field) => boxOf(field).name);
  if (!names.length) return [];
  // A menu can change what a section is about. A slider only changes its numbers.
  const design = [...names, ...all(".rc-field select").map((menu) => menu.value)].join();
  const own = passages.flatMap(({ outputs }) => outputs).filter((each) => each.model);
  const views = own.length ? own : all(".rc-view.overview");
  const found = await Promise.all(views.map((view) => {
    if (weighed.get(view)?.design !== design) weighed.set(view, { design, shares: shares(view, names, design) });
    return weighed.get(view).shares;
  }));
  const said = passages.flatMap(({ words }) => words).flatMap((node) => all("msub, msubsup, mi:not(msub *, msubsup *), .rc-to-input", node));
  const named = new Set(said.map(squeezed));
  return offered
    .map((field, i) => {
      const share = Math.max(0, ...found.map((each) => each[i]));
      const symbol = squeezed(field.querySelector(".rc-symbol") ?? { textContent: names[i] });
      return { field, weight: share + (named.has(symbol) && (share || !own.length) ? NAMED : 0) };
    })
    .sort((a, b) => b.weight - a.weight)
    .filter(({ weight }, rank) => weight > (rank < LEAST ? 0 : FAINT))
    .slice(0, MOST)
    .map(({ field }) => field);
}

// A second handle on one of the form's sliders.
export function remote(field) {
  const [real, box] = [field.querySelector("input[type=range]"), boxOf(field)];
  const slider = element("input", { type: "range", min: real.min, max: real.max, step: real.step });
  const value = element("b");
  const words = element("span", { innerHTML: box.labels[0].innerHTML, title: box.labels[0].textContent });
  const node = element("label", {}, words, slider, value);
  node.dataset.name = box.name;
  node.follow = () => {
    slider.value = real.value;
    const unit = Number.isNaN(Number(box.value)) ? "" : field.querySelector(".rc-unit").textContent;
    value.textContent = box.value ? `${box.value} ${unit}` : box.placeholder;
  };
  slider.oninput = slider.onchange = ({ type }) => {
    real.value = slider.value;
    real.dispatchEvent(new Event(type));
    node.follow();
  };
  // Gives the arrow keys back to the presentation.
  slider.onpointerup = () => node.closest("#rc-slide").focus();
  node.follow();
  return node;
}
