// Stands in for your application's login. It lets anyone in, so the server listens only on loopback.
import { randomUUID } from "node:crypto";
import { loginPage } from "./pages.ts";

const USERS = ["admin", "support"];
const sessions = new Map<string, string>();

/** A browser shares cookies between ports, and each instance has its own sessions. */
const cookieOf = (request: Request): string => `session-${new URL(request.url).port}=`;

export function userOf(request: Request): string | undefined {
  const cookies = request.headers.get("cookie")?.split("; ") ?? [];
  return cookies.map((cookie) => sessions.get(cookie)).find(Boolean);
}

export function redirect(location: string, headers: Record<string, string> = {}): Response {
  return new Response(null, { status: 303, headers: { location, ...headers } });
}

export async function logIn(request: Request): Promise<Response> {
  const user = request.method === "POST" && new URLSearchParams(await request.text()).get("user");
  if (!user || !USERS.includes(user)) return loginPage(USERS);
  const cookie = cookieOf(request) + randomUUID();
  sessions.set(cookie, user);
  return redirect("/admin/settings", { "set-cookie": `${cookie}; Path=/; HttpOnly; SameSite=Lax` });
}
