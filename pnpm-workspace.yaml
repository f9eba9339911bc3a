packages:
  - packages/*
  - packages/resolvers/*
  - packages/adapters/*
  - examples/*
  - bench

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
