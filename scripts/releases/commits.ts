/** The commit of each release, oldest first. */
export const RELEASES: readonly string[] = ["3998039"];
