// Kubernetes gives every pod variables for each Service in its namespace. Those of a Service that is
// named like the application, or like one of its sections, look like config and are not.

const LINK =
  /^(.+?)_(SERVICE_HOST|SERVICE_PORT(?:_.+)?|PORT(?:_\d+_(?:TCP|UDP|SCTP)(?:_ADDR|_PORT|_PROTO)?)?)$/;
const ADDRESS = /^(tcp|udp|sctp):\/\//;
const IP = /^[\d.]+$|^[\da-f]*:[\da-f]*:[\da-f:.]*$/;

/** `REDIS_PORT=tcp://10.0.0.1:6379`, `REDIS_SERVICE_HOST` and their like, unless the pod set its own. */
export function isServiceLink(name: string, textOf: (name: string) => unknown): boolean {
  const [, service, ending = ""] = LINK.exec(name) ?? [];
  if (!service) return false;
  const has = (pattern: RegExp, end: string): boolean =>
    pattern.test(String(textOf(`${service}_${end}`)));
  if (!textOf(`${service}_SERVICE_HOST`)) return false;
  if (ending === "PORT") return has(ADDRESS, ending);
  if (ending.startsWith("PORT")) return true;
  // The pod's own `REDIS_PORT` replaces the link's, and leaves the rest.
  const port = textOf(`${service}_SERVICE_PORT`);
  const addresses = ["PORT", `PORT_${port}_TCP`, `PORT_${port}_UDP`];
  const isLinked = addresses.some((end) => has(ADDRESS, end));
  return isLinked && (ending !== "SERVICE_HOST" || has(IP, ending));
}
