packages:
  - packages/*
  - apps/*

verifyDepsBeforeRun: install

# Scripts set environment variables, which the Windows shell cannot do by itself.
shellEmulator: true

onlyBuiltDependencies:
  - esbuild
