import { ParlorError } from "./error.js";

const TIMEOUT_MS = 20_000;

/**
 * One call to the API, with no retry.
 * @param {string} method
 * @param {URL} url
 * @param {{body?: unknown, token?: string | null}} [options]
 * @returns {Promise<{data: any, headers: Headers}>}
 * @throws {ParlorError}
 */
export async function call(method, url, { body, token } = {}) {
  const headers = new Headers();
  if (token) headers.set("Authorization", `Bearer ${token}`);
  if (body !== undefined) headers.set("Content-Type", "application/json");
  let response, text;
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    // With no token the host's cookie names the user, also where the server has another origin.
    const credentials = token === null ? "include" : "same-origin";
    response = await fetch(url, {
      method,
      headers,
      body: JSON.stringify(body),
      cache: "no-store",
      credentials,
      signal,
    });
    text = await response.text();
    if (response.ok) return { data: text ? JSON.parse(text) : null, headers: response.headers };
  } catch {
    // Also a 200 that is not JSON, such as a captive portal's page.
    throw ParlorError.unreachable();
  }
  throw ParlorError.fromAnswer(response.status, text, response.headers.get("Retry-After"));
}

/**
 * A path with a query. Parameters that are null, undefined or empty are left out.
 * @param {string} path
 * @param {Record<string, string | number | boolean | null | undefined>} parameters
 */
export function withQuery(path, parameters) {
  const query = Object.entries(parameters)
    .filter(([, value]) => (value ?? "") !== "")
    .map(([name, value]) => [name, String(value)]);
  return query.length ? `${path}?${new URLSearchParams(query)}` : path;
}
