/** The commit of each release, by version, oldest first. */
export const RELEASES: Readonly<Record<string, string>> = {
  "0.1.0": "3998039",
  "0.2.0": "51fedf6",
};
