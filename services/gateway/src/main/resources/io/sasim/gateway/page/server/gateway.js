// Sends requests to the gateway, and writes the curl line for each.

/**
 * @typedef {object} Call
 * @property {string} method
 * @property {string} path below /api/v1, with its query
 * @property {string | Uint8Array<ArrayBuffer>} [body]
 * @property {string} [type] of the body
 */

const ROOT = new URL("api/v1", document.baseURI).href;
const TOKEN = "sasim.token";

/** A refusal by the gateway, or with status 0 its silence. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} code
   * @param {string} detail
   */
  constructor(status, code, detail) {
    super(detail);
    this.status = status;
    this.code = code;
  }
}

/** @param {string} token */
export function setToken(token) {
  sessionStorage.setItem(TOKEN, token);
}

export function hasToken() {
  return sessionStorage.getItem(TOKEN) !== null;
}

/**
 * @param {(string | number)[]} segments
 * @param {Record<string, string | number | null>} query null and the empty string leave a parameter out
 */
export function pathOf(segments, query = {}) {
  const escape = (/** @type {unknown} */ text) => encodeURIComponent(String(text)).replaceAll("%3A", ":");
  const parameters = Object.entries(query).flatMap(([name, value]) =>
    value === null || value === "" ? [] : [`${name}=${escape(value)}`],
  );
  return `/${segments.map(escape).join("/")}${parameters.length > 0 ? "?" : ""}${parameters.join("&")}`;
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [json]
 * @returns {Call}
 */
export function call(method, path, json) {
  return json ? { method, path, body: JSON.stringify(json), type: "application/json" } : { method, path };
}

/**
 * Throws a Problem unless the request succeeds.
 * @param {Call} request
 * @param {AbortSignal} [signal]
 */
export async function send({ method, path, body, type }, signal) {
  const headers = {
    ...(hasToken() && { Authorization: `Bearer ${sessionStorage.getItem(TOKEN)}` }),
    ...(type && { "Content-Type": type }),
  };
  const response = await fetch(ROOT + path, { method, headers, body, signal, cache: "no-store" }).catch(() => {
    throw new Problem(0, "UNREACHABLE", `the gateway at ${location.host} does not answer`);
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.code ?? "", problem.detail ?? `HTTP status ${response.status}`);
  }
  return response;
}

/**
 * @param {string} path
 * @param {AbortSignal} [signal]
 */
export async function get(path, signal) {
  return (await send(call("GET", path), signal)).json();
}

/**
 * The same request for a POSIX shell. It names the token's variable, and never holds the token.
 * @param {Call} request
 */
export function curlLine({ method, path, body, type }) {
  const quote = (/** @type {string} */ word) =>
    /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  const words = ["curl", ...(method === "GET" ? [] : ["-X", method]), quote(ROOT + path)];
  if (hasToken()) {
    words.push('-H "Authorization: Bearer $SASIM_TOKEN"');
  }
  if (typeof body === "string") {
    words.push("-H", quote(`Content-Type: ${type}`), "--data-raw", quote(body));
  }
  return words.join(" ");
}
