// What a bundler is given for `valiconf/node` when it builds for a browser. Bundlers share no way to
// stop a build with a message, but each stops at an import that it cannot find, and quotes it.
// The path is relative, as Rollup only warns of a package that it cannot find.
export * from "./A browser cannot run valiconf/node. Load the config on the server, and pass the page what expose() returns";
