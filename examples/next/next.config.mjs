export default {
  output: "standalone",
  // Nothing imports these files, so the build would leave them behind. local.* stays on this machine.
  outputFileTracingIncludes: { "/*": ["./config/{default,staging,production}.*"] },
  // Node loads it from node_modules, so its parsers are not compiled into each route.
  serverExternalPackages: ["valiconf"],
  // Only because this app lies inside another project.
  outputFileTracingRoot: import.meta.dirname,
};
