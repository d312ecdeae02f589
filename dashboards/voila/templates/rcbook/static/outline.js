// The sections of a page, read from its notebook's own headings.

export const all = (selector, root = document) => [...root.querySelectorAll(selector)];

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

// Each section has its `heading`, and `passages`: some `words`, and the `outputs` that follow them.
export function outline() {
  const sections = [];
  const begin = (heading) => sections.push({ heading, passages: [{ words: [], outputs: [] }] });
  for (const node of all(".jp-MarkdownCell .jp-RenderedMarkdown > *, .jp-OutputArea-output", rendered_cells)) {
    const isOutput = node.matches(".jp-OutputArea-output");
    if (isOutput && (node.querySelector(".rc-form") || node.parentNode.closest(".jp-OutputArea-output"))) continue;
    if (node.matches("h1, h2, h3")) {
      begin(node);
      continue;
    }
    if (!sections.length) begin(element("h1", {}, document.title));
    const { passages } = sections.at(-1);
    if (!isOutput && passages.at(-1).outputs.length) passages.push({ words: [], outputs: [] });
    passages.at(-1)[isOutput ? "outputs" : "words"].push(isOutput ? node.querySelector(".rc-view") ?? node : node);
  }
  return sections;
}

// A heading's content, without the link that Jupyter hangs on it.
export const titleOf = (heading) =>
  [...heading.cloneNode(true).childNodes].filter((node) => !node.matches?.(".anchor-link"));
