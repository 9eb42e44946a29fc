// What is asked of the settings page in every framework.
import assert from "node:assert/strict";

export async function checkSettings(origin, change) {
  const url = `${origin}/admin/settings`;
  const cookie = "user=admin";
  const post = (body, headers) =>
    fetch(url, {
      method: "POST",
      headers: { cookie, origin, "content-type": "application/json", ...headers },
      body: JSON.stringify(body),
    });
  const changes = [change];

  assert.equal((await fetch(url)).status, 401);
  const page = await fetch(url, { headers: { cookie, accept: "text/html" } });
  assert.match(await page.text(), /<script nonce=/);
  assert.match(page.headers.get("content-security-policy"), /frame-ancestors 'none'/);

  assert.equal((await post({ changes }, { cookie: "" })).status, 401);
  assert.equal((await post({ changes }, { origin: "https://other.example" })).status, 403);
  assert.equal((await post({ changes: [{ ...change, value: 1 }] })).status, 422);
  const { history } = await (await post({ changes })).json();
  assert.equal(history[0].by, "admin");
  assert.equal(history[0].changes[0].after, change.value);
}
