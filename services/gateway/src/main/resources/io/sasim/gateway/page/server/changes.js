// Reads a fabric's stream of changes. EventSource cannot send a token, so this uses fetch.
import { call, pathOf, Problem, send } from "./gateway.js";
/** @import { Clock } from "./replies.js" */

/** @typedef {{changed: ("TOPOLOGY" | "STATE" | "REQUESTS")[], clock: Clock}} Change */

/** The gateway writes twice a second, unless a command holds the fabric. */
const PATIENCE_MS = 15_000;

/**
 * Runs until the stream ends or is aborted. Throws a Problem if it breaks or falls silent.
 * @param {string} fabric
 * @param {AbortSignal} signal
 * @param {(change: Change) => void} onChange
 */
export async function readChanges(fabric, signal, onChange) {
  const silence = new AbortController();
  const wait = () => setTimeout(() => silence.abort(), PATIENCE_MS);
  let timer = wait();
  try {
    const request = call("GET", pathOf(["fabrics", fabric, "changes"]));
    const response = await send(request, AbortSignal.any([signal, silence.signal]));
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let unread = "";
    while (reader) {
      const { done, value } = await reader.read().catch(() => {
        throw new Problem(0, "UNREACHABLE", `the gateway at ${location.host} does not answer`);
      });
      if (done) {
        return;
      }
      clearTimeout(timer);
      timer = wait();
      const messages = (unread + value).split("\n\n");
      unread = messages.pop() ?? "";
      for (const message of messages) {
        if (message.startsWith("data: ")) {
          onChange(JSON.parse(message.slice("data: ".length)));
        }
      }
    }
  } finally {
    clearTimeout(timer);
    silence.abort();
  }
}
