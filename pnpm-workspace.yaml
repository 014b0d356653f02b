packages:
  - packages/*
  - examples/*
  # A workspace of its own.
  - '!examples/workspace'
  - bench
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - esbuild
  - unrs-resolver
# The host tools are optional peers, which the tests install into projects of their own.
autoInstallPeers: false
# The root names these as `file:` for npm's sake. pnpm would copy them, before they are built.
overrides:
  '@casework/runtime': workspace:*
  '@casework/transformer': workspace:*
