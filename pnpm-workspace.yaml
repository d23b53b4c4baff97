packages:
  - packages/*

# Every package links back to the root, which is `pagepace` itself.
ignoreWorkspaceCycles: true
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract
