packages:
  - packages/*
  - test
  - bench
  - scripts

# Any script works on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild

catalog:
  fast-check: ^4.10.0
  memfs: ^4.80.0
