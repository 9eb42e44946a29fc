import { settingsHandler } from "@valiconf/admin";

export const ADDRESS = "https://app.example/admin/settings";

/** Calls a handler as the page does. Each answer is its JSON, with `status` and `text`. */
export function clientOf(config, editable, options = {}) {
  const handler = settingsHandler(config, { editable, authorize: () => "admin", ...options });
  async function send(init = {}) {
    const response = await handler(new Request(ADDRESS, init));
    const text = await response.text();
    const isJson = response.headers.get("content-type").includes("json");
    return { ...(isJson && JSON.parse(text)), status: response.status, text };
  }
  const post = (command, headers = {}) =>
    send({
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify(command),
    });
  return {
    handler,
    send,
    post,
    change: (...changes) => post({ changes }),
    setting: async (path) => (await send()).settings.find((setting) => setting.path === path),
  };
}
