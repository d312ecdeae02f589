// Carries a page through a dropped connection. Jupyter alone gives up after a few tries.

import { all } from "./outline.js";

const RETRY_MS = 2000;

export function watchConnection(kernel, notice) {
  let retrying;
  async function retry() {
    const asked = fetch(`/api/kernels/${kernel.id}`, { cache: "no-store", signal: AbortSignal.timeout(RETRY_MS) });
    const answer = await asked.catch(() => null);
    if (!retrying || !answer) return;
    // If the kernel has ended, the address still holds every input.
    if (answer.status === 404) location.reload();
    else if (answer.ok) kernel.reconnect().catch(() => {});
  }
  kernel.connectionStatusChanged.connect((_, status) => {
    if (kernel.isDisposed) return;
    notice.hidden = status === "connected";
    if (status !== "connected") retrying ??= setInterval(retry, RETRY_MS);
    else if (retrying) {
      retrying = clearInterval(retrying);
      // Messages either way may have been lost, so everything is sent afresh.
      for (const view of all(".rc-view")) view.model.comm.send({ method: "request_state" });
      dispatchEvent(new Event("rcbook-reconnected"));
    }
  });
}
