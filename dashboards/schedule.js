// Sends the chosen file to the server, and shows each line of its answer.
const [form, notebook, picker, forces, loads, sheets, sheet, reports, made, busy, refusal, results] = [
  "upload", "notebook", "file", "forces", "loads", "sheets", "sheet", "reports", "made", "busy", "refusal", "results",
].map((id) => document.getElementById(id));
let request, key;

function refuse(reason) {
  refusal.textContent = `✗ ${reason}`;
  refusal.hidden = false;
}

function showProgress(text, share) {
  busy.hidden = false;
  busy.querySelector("span").textContent = text;
  const bar = busy.querySelector("progress");
  if (share === undefined) bar.removeAttribute("value");
  else bar.value = share;
}

// Whether the message is the last of its answer.
function show(message) {
  if ("done" in message) {
    showProgress(`${message.stage}: ${message.done} of ${message.of}`, message.done / (message.of || 1));
    return false;
  }
  if (message.refusal) refuse(message.refusal);
  if (message.html) {
    [results.innerHTML, key, reports.hidden] = [message.html, message.key, false];
  }
  if (message.made) {
    Object.assign(made, { href: message.made, download: "", textContent: "Download them again", hidden: false }).click();
  }
  if (message.sheets) {
    const names = message.sheets.map((name) => new Option(name, name));
    sheet.replaceChildren(new Option("Choose a sheet", ""), ...names);
    sheets.hidden = false;
    sheet.focus();
  }
  return true;
}

async function* messages(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk; !(chunk = await reader.read()).done; ) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    for (const line of lines) yield JSON.parse(line);
  }
}

// `failed` says what went wrong if the answer never comes whole.
async function send(address, body, doing, failed) {
  request?.abort();
  const { signal } = (request = new AbortController());
  refusal.hidden = made.hidden = true;
  showProgress(doing);
  try {
    const headers = { "X-XSRFToken": form.dataset.xsrf, "Content-Type": "application/octet-stream" };
    const response = await fetch(address, { method: "POST", body, headers, signal });
    if (!response.ok) throw new Error(response.statusText);
    let whole = false;
    for await (const message of messages(response)) whole = !signal.aborted && show(message);
    if (!whole) throw new Error("the answer was cut short");
  } catch (error) {
    if (!signal.aborted) refuse(`${failed} (${error.message}). Choose the file again if it has changed, or reload this page if rcbook has been restarted.`);
  }
  if (!signal.aborted) busy.hidden = true;
}

function stop() {
  request?.abort();
  busy.hidden = true;
}

function check() {
  // An earlier file's verdicts must never stand beside a later file's name.
  stop();
  results.replaceChildren();
  refusal.hidden = reports.hidden = true;
  const [file] = picker.files;
  const [table] = forces.hidden ? [] : loads.files;
  if (!file) return;
  const most = Number(form.dataset.mostBytes);
  const tooLarge = [file, table].find((each) => each?.size > most);
  if (tooLarge) return refuse(`${tooLarge.name} is over the limit of ${most / 1e6} MB`);
  const query = new URLSearchParams({ notebook: notebook.value, name: file.name });
  if (!sheets.hidden && sheet.value) query.set("sheet", sheet.value);
  if (table) Object.entries({ loads: table.name, split: file.size }).forEach((pair) => query.set(...pair));
  send(`/schedule?${query}`, table ? new Blob([file, table]) : file, `Reading ${file.name}`, `${file.name} was not checked`);
}

function makeReports(event) {
  event.preventDefault();
  const { project, units } = reports.elements;
  const asked = { ...titleBlock.values, project: project.value, units: units.value, kind: event.submitter.value };
  send(`/schedule/reports/${key}`, JSON.stringify(asked), "Starting the notebook", "The reports were not made");
}

function startAfresh() {
  sheets.hidden = true;
  forces.hidden = !("takesForces" in notebook.selectedOptions[0].dataset);
  for (const link of form.querySelectorAll("[data-template]")) {
    link.href = `/schedule/template/${notebook.value}.${link.dataset.template}`;
  }
  history.replaceState(null, "", `/schedule?${new URLSearchParams({ notebook: notebook.value })}`);
  check();
}

notebook.addEventListener("change", startAfresh);
picker.addEventListener("change", startAfresh);
// Otherwise a mended file of the same name would not count as a change.
for (const chooser of [picker, loads]) chooser.addEventListener("click", () => (chooser.value = ""));
// Choosing no table of forces takes the last one away.
for (const type of ["change", "cancel"]) loads.addEventListener(type, check);
reports.addEventListener("submit", makeReports);
reports.append(titleBlock.node);
sheet.addEventListener("change", check);
busy.querySelector("button").addEventListener("click", stop);
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  if (!event.dataTransfer.files.length) return;
  picker.files = event.dataTransfer.files;
  startAfresh();
});
startAfresh();
