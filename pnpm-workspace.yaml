packages:
  - packages/*
  - examples/*
  - bench
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
# The host tools are optional peers, which the tests install into projects of their own.
autoInstallPeers: false
