// Keeps what a student types, and saves it as the file that `rcbook mark` reads.
const sheet = JSON.parse(document.getElementById("problem").textContent);
const form = document.querySelector("form.tasks");
const boxes = [...form.querySelectorAll("input, select")];
const part = (id) => document.getElementById(id);
const store = `rcbook ${sheet.problem}`;
const typed = () => Object.fromEntries(boxes.map((box) => [box.name, box.value.trim()]));

function handIn() {
  const { problem, student } = sheet;
  return JSON.stringify({ problem, student, saved: new Date().toISOString(), answers: typed() }, null, 1);
}

// A comma may be a decimal mark, or may part thousands.
function readings(box) {
  let text = box.value.replaceAll("−", "-").replace(/\s/g, "");
  if (box.dataset.unit && text.endsWith(box.dataset.unit)) text = text.slice(0, -box.dataset.unit.length);
  const ways = [text.replace(",", "."), /[1-9]\d*,\d{3}(?!\d)/.test(text) ? text.replaceAll(",", "") : ""];
  return ways.filter(Boolean).map(Number).filter(Number.isFinite);
}

function tell(box, outcome, words) {
  Object.assign(box.closest(".task").querySelector("output"), { className: outcome, textContent: words });
}

function judge(box) {
  const accepted = sheet.answers[box.name];
  const isNumber = box.tagName === "INPUT";
  const right = isNumber ? readings(box).some((x) => accepted[0] <= x && x <= accepted[1]) : accepted.includes(box.value);
  if (!box.value.trim()) tell(box, "", "");
  else if (right) tell(box, "right", "✓ Right");
  else tell(box, "wrong", isNumber && !readings(box).length ? "Type a number, in this unit" : "✗ Not yet");
  return right;
}

// A browser may give a local file no storage. The sheet still works, until it is closed.
try {
  const kept = JSON.parse(localStorage.getItem(store)) ?? {};
  for (const box of boxes) box.value = kept[box.name] ?? "";
} catch {}
part("text").value = handIn();
for (const figure of document.querySelectorAll(".picture")) figure.scrollLeft = (figure.scrollWidth - figure.clientWidth) / 2;

form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("input", (event) => {
  tell(event.target, "", "");
  part("text").value = handIn();
  try {
    localStorage.setItem(store, JSON.stringify(typed()));
  } catch {}
});

part("save").addEventListener("click", () => {
  const href = URL.createObjectURL(new Blob([handIn()], { type: "application/json" }));
  const download = `${sheet.stem}.answers.json`;
  Object.assign(document.createElement("a"), { href, download }).click();
  const count = boxes.filter((box) => box.value.trim()).length;
  part("said").textContent = `${download} holds ${count} of ${boxes.length} answers. Hand that file in.`;
});

if (sheet.answers) {
  part("check").hidden = false;
  part("check").addEventListener("click", () => {
    part("said").textContent = `${boxes.filter(judge).length} of ${boxes.length} answers are right.`;
  });
}
