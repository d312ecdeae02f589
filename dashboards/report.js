// Draws a report's figures, and fits the one-page form to its page.

const PAGE_HEIGHT = (265 / 25.4) * 96;
const ZOOMS = [0.72, 0.66, 0.6];
const LEAST_SHARE = 0.7;

// Before the print gets too small, passing checks fold under their worst, and then assumptions go.
function fit(sheet) {
  const paper = sheet.clientWidth;
  const fits = (zoom) => {
    sheet.style.width = `${paper / zoom}px`;
    return sheet.offsetHeight * zoom <= PAGE_HEIGHT;
  };
  if (fits(ZOOMS[0]) || fits(ZOOMS[1])) return ZOOMS.find(fits);
  for (const group of sheet.querySelectorAll(".rc-group")) group.open = false;
  if (!ZOOMS.some(fits)) sheet.querySelectorAll(".assumed").forEach((each) => each.remove());
  return ZOOMS.find(fits) ?? ZOOMS.at(-1);
}

// The drawings shrink a little if they then fit the first page: all of them, or else the first.
function squeeze(front) {
  const canvases = [...front.querySelectorAll(".rc-plot")];
  for (const chosen of [canvases, canvases.slice(0, 1)].filter((each) => each.length)) {
    const spill = chosen.at(-1).parentNode.getBoundingClientRect().bottom - front.parentNode.getBoundingClientRect().top - PAGE_HEIGHT;
    const share = 1 - Math.max(spill, 0) / chosen.reduce((sum, each) => sum + each.clientHeight, 0);
    if (share >= LEAST_SHARE) return chosen.forEach((each) => (each.style.height = `${Math.floor(each.clientHeight * share)}px`));
  }
}

function draw(canvas) {
  const figure = JSON.parse(canvas.nextElementSibling.textContent);
  figure.layout.height = canvas.clientHeight;
  if (window.Plotly) return Plotly.newPlot(canvas, { ...figure, config: { ...figure.config, staticPlot: true } });
  canvas.textContent = "This figure needs the folder assets beside the report.";
}

const sheet = document.querySelector(".one-page");
const zoom = sheet && fit(sheet);
if (!sheet) squeeze(document.querySelector(".front"));
// Their working is not on this page.
sheet?.querySelectorAll(".rc-to-check").forEach((link) => link.removeAttribute("href"));
// plotly measures its labels wrongly under a zoom, so that comes last.
Promise.all([...document.querySelectorAll(".rc-plot")].filter((each) => each.clientWidth).map(draw))
  .then(() => sheet && (sheet.style.zoom = zoom));
