packages:
  - packages/*
ignoredBuiltDependencies:
  - esbuild
  - unrs-resolver
