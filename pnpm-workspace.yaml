packages:
  - packages/*
ignoredBuiltDependencies:
  - '@swc/core'
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver
