packages:
  - packages/*
  - examples/*
  - bench
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
