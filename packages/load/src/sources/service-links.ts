// Kubernetes gives every pod variables for each Service in its namespace. Those of a Service that is
// named like the application, or like one of its sections, look like config and are not.

const ADDRESS = /^(tcp|udp|sctp):\/\//;
const PORT_VARIABLE = /^(.+?)_PORT(_\d+_(TCP|UDP|SCTP)(_ADDR|_PORT|_PROTO)?)?$/;
const SERVICE_VARIABLE = /^(.+)_SERVICE_(HOST|PORT(_.+)?)$/;

type Lookup = (name: string) => unknown;

function isService(stem: string | undefined, lookup: Lookup): boolean {
  return !!stem && !!lookup(`${stem}_SERVICE_HOST`) && ADDRESS.test(String(lookup(`${stem}_PORT`)));
}

/** `REDIS_PORT=tcp://10.0.0.1:6379` and its like, which are never read unless they are named. */
export function isLinkAddress(name: string, lookup: Lookup): boolean {
  const [, stem, detail] = PORT_VARIABLE.exec(name) ?? [];
  // The pod's own `REDIS_PORT` replaces the link's, and leaves the rest.
  return detail ? !!lookup(`${stem}_SERVICE_HOST`) : isService(stem, lookup);
}

/** `REDIS_SERVICE_HOST` and its like, which a schema may want, and need not. */
export function isServiceVariable(name: string, lookup: Lookup): boolean {
  const stem = SERVICE_VARIABLE.exec(name)?.[1];
  return (!!stem && !!lookup("KUBERNETES_SERVICE_HOST")) || isService(stem, lookup);
}
