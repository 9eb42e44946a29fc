packages:
  - packages/*
  - examples/settings-page
onlyBuiltDependencies:
  - esbuild
