packages:
  - packages/*
  - packages/resolvers/*
  - packages/adapters/*
  - examples/*
  - bench
  - conformance

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
