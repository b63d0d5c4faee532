packages:
  - packages/*
  - test
  - bench
  - scripts
  - examples/vscode

# Any script works on a fresh clone.
verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - "@vscode/vsce-sign"
  - esbuild
  - keytar

catalog:
  fast-check: ^4.10.0
  memfs: ^4.80.0
