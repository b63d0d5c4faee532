// Runs before each test file.
import { expect } from "vitest";

// With this variable Node reads every certificate as it starts, which more than doubles that time.
// Only the tests that fetch from npm's registry can need it.
if (!/\/(installed|tarball-beside-hg)\.test\.ts$/.test(expect.getState().testPath ?? ""))
  delete process.env.NODE_EXTRA_CA_CERTS;
