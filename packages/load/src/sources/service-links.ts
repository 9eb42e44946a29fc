// Kubernetes gives every pod variables for each Service in its namespace. Those of a Service that is
// named like the application, or like one of its sections, look like config and are not.

const PORT_VARIABLE = /^(.+?)_PORT(_\d+_(TCP|UDP|SCTP)(_ADDR|_PORT|_PROTO)?)?$/;
const SERVICE_VARIABLE = /^(.+)_SERVICE_(HOST|PORT(_.+)?)$/;
const ADDRESS = /^(tcp|udp|sctp):\/\//;

/** `REDIS_PORT=tcp://10.0.0.1:6379`, `REDIS_SERVICE_HOST` and their like, unless the pod set its own. */
export function serviceLinks(
  names: readonly string[],
  textOf: (name: string) => unknown,
): Set<string> {
  const links = new Set<string>();
  const services = new Set<string | undefined>();
  for (const name of names) {
    const [, service, detail] = PORT_VARIABLE.exec(name) ?? [];
    const host = service && textOf(`${service}_SERVICE_HOST`);
    if (!host) continue;
    const text = String(textOf(name));
    // The pod's own `REDIS_PORT` replaces the link's, and leaves the rest.
    if (!detail && !ADDRESS.test(text)) continue;
    links.add(name);
    // So does its own `REDIS_SERVICE_HOST`, which is then not the link's address.
    if (text.includes(String(host))) services.add(service);
  }
  for (const name of names) {
    if (services.has(SERVICE_VARIABLE.exec(name)?.[1])) links.add(name);
  }
  return links;
}
