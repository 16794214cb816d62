packages:
  - packages/*
  - apps/*
  - tools

engineStrict: true

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract

# The next major version of most of these needs Node 22.
catalog:
  '@types/node': ^20.19.0
  fast-check: 4.11.1
  tsup: 8.5.1
  typescript: 5.9.3
  vite: 7.3.8
  vitest: 4.1.12
