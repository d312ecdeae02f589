// In JupyterLab: writes the form into the parameters cell, and saves results in place of widgets.

const WIDGET = "application/vnd.jupyter.widget-view+json";
const PAUSE_MS = 250;
const NOT_YET = [{ "text/html": "<p>Choose <i>Run All Cells</i> to see this result.</p>" }];

const notebookOf = (model) => model.widget_manager?.context?.model;

// A saved widget has no kernel behind it, and would reopen as "model not found".
function savedOutputs(notebook) {
  if (!notebook.rcbookSaved) {
    const saved = (notebook.rcbookSaved = new Map());
    const toJSON = notebook.toJSON.bind(notebook);
    const plain = (output) => saved.get(output.data?.[WIDGET]?.model_id)
      ?.map((data) => ({ output_type: "display_data", data, metadata: {} })) ?? output;
    notebook.toJSON = () => {
      const content = toJSON();
      const cells = content.cells.map((cell) =>
        (cell.outputs ? { ...cell, outputs: cell.outputs.flatMap(plain) } : cell));
      return { ...content, cells };
    };
  }
  return notebook.rcbookSaved;
}

function initialize({ model }) {
  const notebook = notebookOf(model);
  if (!notebook) return;
  const saved = savedOutputs(notebook);
  let timer;
  const ask = () => {
    // Earlier results are dropped at once, so that a quick save never keeps a stale verdict.
    for (const id of model.get("shown")) saved.set(id, NOT_YET);
    clearTimeout(timer);
    timer = setTimeout(() => model.send({ type: "outputs" }), PAUSE_MS);
  };
  model.on("msg:custom", (message) => {
    if (message.type !== "outputs" || message.version !== model.get("version")) return;
    for (const [id, outputs] of Object.entries(message.outputs)) saved.set(id, outputs);
    notebook.dirty = true;
  });
  model.on("change:version", ask);
  ask();
}

function render({ model, el }) {
  const notebook = notebookOf(model)?.sharedModel;
  el.classList.add("rc", "rc-keep");
  el.innerHTML = '<button>Write inputs to the parameters cell</button> <span role="status"></span>';
  const [button, told] = el.children;
  const cell = () => notebook?.cells.find((each) => each.getMetadata("tags")?.includes("parameters"));
  let asked = false;
  button.onclick = () => {
    asked = true;
    model.send({ type: "parameters", source: cell()?.getSource() ?? "" });
  };
  model.on("change:version", () => (told.textContent = ""));
  model.on("msg:custom", async ({ type, source, told: words }) => {
    if (type !== "parameters" || !asked) return;
    asked = false;
    told.textContent = words;
    if (source === undefined) return;
    if (cell()) cell().setSource(source);
    else if (notebook) {
      const first = notebook.cells.findIndex((each) => each.cell_type === "code");
      notebook.insertCell(first, { cell_type: "code", source, metadata: { tags: ["parameters"] } });
    } else {
      await navigator.clipboard.writeText(source);
      told.textContent = "Copied: paste it into the parameters cell.";
    }
  });
}

export default { initialize, render };
