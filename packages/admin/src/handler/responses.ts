import { script, style } from "../page/bundled.ts";

const HEADERS = {
  "cache-control": "no-store",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  vary: "accept",
};

const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export function jsonResponse(data: object, status = 200): Response {
  const text = JSON.stringify(data, (_, value) => (typeof value === "bigint" ? `${value}` : value));
  const headers = {
    ...HEADERS,
    "content-type": "application/json; charset=utf-8",
    "content-security-policy": POLICY,
    ...(status === 405 && { allow: "GET, HEAD, POST" }),
  };
  return new Response(text, { status, headers });
}

export function textResponse(text: string, status: number): Response {
  const headers = { ...HEADERS, "content-security-policy": POLICY };
  return new Response(text, { status, headers });
}

/** It holds no settings: its script asks the same URL for them. */
export function pageResponse(title: string): Response {
  const nonce = crypto.randomUUID();
  const html = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</title>
<link rel="icon" href="data:,">
<style nonce="${nonce}">${style}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<script nonce="${nonce}">${script}</script>`;
  const allowed = `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'; connect-src 'self'; img-src data:`;
  const headers = {
    ...HEADERS,
    "content-type": "text/html; charset=utf-8",
    "content-security-policy": `${POLICY}; ${allowed}`,
  };
  return new Response(html, { headers });
}
