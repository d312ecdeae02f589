// What every dashboard has besides its widgets: contents, links to the working, and presenting.

import { watchConnection } from "./connection.js";
import { showLateWidgets } from "./late.js";
import { all, element, outline, titleOf } from "./outline.js";
import { Presentation } from "./present.js";

const byId = (id) => document.getElementById(id);
const contents = byId("rc-contents");
const presets = () => document.querySelector(".rc-form [name=preset]");
const presentation = new Presentation(byId("rc-slide"), showInputs);

function showInputs(shown = !document.body.matches(".rc-inputs-shown")) {
  document.body.classList.toggle("rc-inputs-shown", shown);
  byId("rc-inputs").ariaExpanded = shown;
}

function goTo(target, block = "center") {
  for (let fold = target; (fold = fold.parentNode.closest("details")); ) fold.open = true;
  if (presentation.on) presentation.find(target);
  target.tabIndex = -1;
  target.scrollIntoView({ block });
  target.focus({ preventScroll: true });
}

contents.onbeforetoggle = () => {
  contents.querySelector("ol").replaceChildren(...outline().map(({ heading, passages }) => {
    const fails = passages.some(({ outputs }) => outputs.some((each) => each.querySelector(".rc-check.fail")));
    const link = element("a", { href: `#${heading.id}` }, ...titleOf(heading));
    link.onclick = (event) => {
      event.preventDefault();
      contents.hidePopover();
      goTo(heading, "start");
    };
    return element("li", { className: heading.localName }, link, fails ? element("b", {}, " ✗ Fail") : "");
  }));
};

byId("rc-fold").onclick = ({ target }) => {
  const open = target.textContent.startsWith("Unfold");
  for (const part of all("details.rc-part")) part.open = open;
  target.textContent = `${open ? "Fold" : "Unfold"} all working`;
};
byId("rc-inputs").onclick = () => showInputs();
byId("rc-present").onclick = () => presentation.start(() => byId("rc-present").focus());

// The address holds the design, so these links move the page without touching it.
document.addEventListener("click", (event) => {
  const link = event.target.closest(".rc-verdict a, .rc-to-check, .rc-to-input, .rc-to-preset");
  if (!link) return;
  event.preventDefault();
  if (link.matches(".rc-to-preset")) {
    presets().selectedIndex = link.dataset.index;
    presets().dispatchEvent(new Event("change"));
    return;
  }
  const name = link.getAttribute("href").slice(1);
  if (link.matches(".rc-to-input")) {
    showInputs(true);
    document.querySelector(`.rc-field [name="${name}"]`).focus();
    return;
  }
  // A notebook need not show the part that a check is in. Its row in the list then stands for it.
  const target = byId(name) ?? all(".rc-checks a").find((each) => each.href === link.href);
  if (target) goTo(target);
}, true);

// A lesson names an input in backticks. Call it what the form calls it, and link it there.
function nameInputs() {
  for (const code of all(".jp-MarkdownCell :not(pre) > code")) {
    const name = code.textContent;
    const label = document.querySelector(`.rc-field [name="${CSS.escape(name)}"]`)?.labels[0];
    if (!label) continue;
    const words = label.querySelector(".rc-symbol")?.innerHTML ?? name.replaceAll("_", " ");
    code.replaceWith(element("a", { className: "rc-to-input", href: `#${name}`, title: label.textContent, innerHTML: words }));
  }
}

// "The example *Unit 3*" in a lesson becomes a link that loads the one preset with those words.
function linkPresets() {
  for (const words of all(".jp-MarkdownCell em")) {
    if (!/\b(example|preset)s?\b/.test(words.parentNode.textContent)) continue;
    const wanted = words.textContent.toLowerCase();
    const found = [...presets().options].filter(({ text }) => text.toLowerCase().includes(wanted));
    const exact = found.find(({ text }) => text.length === wanted.length);
    const introduced = /\b(example|preset) $/.test(words.previousSibling?.textContent);
    const preset = exact ?? (introduced && found.length === 1 && found[0]);
    if (!preset) continue;
    const link = element("a", { className: "rc-to-preset", href: "#", title: `Load: ${preset.text}` }, words.cloneNode(true));
    link.dataset.index = preset.index;
    words.replaceWith(link);
  }
}

showLateWidgets();

new MutationObserver((_, observer) => {
  const view = document.querySelector(".rc-view");
  if (!view || !document.querySelector(".rc-form")) return;
  observer.disconnect();
  nameInputs();
  linkPresets();
  watchConnection(view.model.widget_manager.kernel, byId("rc-offline"));
}).observe(document.body, { childList: true, subtree: true });
