packages:
  - packages/*
  - packages/resolvers/*
  - packages/adapters/*
  - packages/internal/*
  - examples/*
  - bench
  - conformance

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
