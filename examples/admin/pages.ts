// The service's own two pages.
import type { Frozen } from "valiconf";
import type { z } from "zod";
import type { schema } from "./schema.ts";

const text = (value: unknown): string =>
  String(value).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

const STYLE = `:root { color-scheme: light dark; font: 1rem/1.6 system-ui, sans-serif }
main { max-width: 36rem; margin: 3rem auto; padding: 0 1rem }
button { padding: .5rem 1rem; font: inherit }
.banner { padding: .75rem 1rem; border: 1px solid; border-radius: .5rem; white-space: pre-line }`;

function page(title: string, body: string): Response {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
<title>${text(title)}</title><style>${STYLE}</style><main><h1>${text(title)}</h1>${body}</main>`;
  return new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } });
}

export function homePage({
  site,
  tickets,
  mail,
  billing,
}: Frozen<z.output<typeof schema>>): Response {
  const showsBanner = site.banner && !(site.bannerUntil && site.bannerUntil < new Date());
  const plans = Object.entries(billing.plans).map(
    ([name, { price, agents }]) =>
      `${name}: ${price} ${billing.currency} a month for ${agents} agents`,
  );
  const list = (items: readonly string[]): string =>
    `<ul>${items.map((item) => `<li>${text(item)}`).join("")}</ul>`;
  return page(
    site.name,
    `${showsBanner ? `<p class="banner">${text(site.banner)}</p>` : ""}
<p>Write to ${text(mail.from)}. We reply within ${tickets.firstReplyWithin / 60_000} minutes.</p>
<h2>We can help with</h2>${list(tickets.categories)}
<h2>Plans</h2>${list(plans)}
<p>All this comes from the <a href="/admin/settings">settings</a>. Change one, and load this page again.</p>`,
  );
}

export function loginPage(users: string[]): Response {
  const buttons = users.map(
    (user) => `<button name="user" value="${user}">Log in as ${user}</button>`,
  );
  return page(
    "Log in",
    `<p>This example asks for no password.</p><form method="post">${buttons.join(" ")}</form>`,
  );
}
