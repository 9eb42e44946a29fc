/** A browser sends its cookies with these too, so they are refused before anyone is authorized. */
export function isFromOtherSite({ headers, url }: Request): boolean {
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  // Browsers send that header only over HTTPS and to localhost.
  const origin = headers.get("origin");
  if (!origin) return false;
  const forwarded = headers.get("x-forwarded-host")?.split(",")[0];
  const ours = [new URL(url).host, headers.get("host"), forwarded];
  return !URL.canParse(origin) || !ours.includes(new URL(origin).host);
}

/** Following a link, or coming back from a login elsewhere. The page itself holds no setting. */
export function isVisit({ headers }: Request): boolean {
  return headers.get("sec-fetch-dest") === "document";
}
