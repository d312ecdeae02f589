// Shows a widget that Jupyter has given up on. It looks for a widget's model for 2 s, and not once
// more at the end, so on a slow phone or a busy server it can miss one that has just arrived.

import { all } from "./outline.js";

async function show(output, manager) {
  const view = await manager.create_view(await manager.get_model(output.closest("[data-model]").dataset.model));
  output.replaceChildren(view.el);
  view.trigger("displayed");
}

export function showLateWidgets() {
  const look = () => {
    const manager = globalThis.rcbookShared?.manager;
    const outputs = all("[data-model] > *").filter((each) => !each.childElementCount);
    for (const output of outputs.filter((each) => manager && each.textContent.endsWith("model not found"))) {
      output.textContent = "";
      show(output, manager).catch(() => (output.textContent = "This part could not be shown: reload the page."));
    }
    if (all("[data-model]:not(:has(> * > *))").length) setTimeout(look, 250);
  };
  look();
}
