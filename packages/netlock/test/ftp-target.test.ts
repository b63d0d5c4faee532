import { memfs } from "memfs";
import { expect, test } from "vitest";
import { resolveTarget } from "../src/ftp/target.ts";

const NETRC = `# machine a login commented password out\r
macdef init\r
machine a login macro password macro\r
\r
machine A login ann password "two \\"words" # old box\r
machine a login bob account x password #default\r
default login guest password any\r
`;
const { fs } = memfs({ "/netrc": Buffer.from(`\ufeff${NETRC}`, "utf16le") });
const resolve = (address, options) => resolveTarget(address, { fs, netrc: "/netrc", ...options });

test.each([
  ["a", {}, { url: "ftp://a/lockdir", port: 21, user: "ann", password: 'two "words' }],
  ["ftp://bob@a:2121/x/y%20z/", {}, { port: 2121, directory: "x/y z", password: "#default" }],
  [
    "ftps://u:p%40@[::1]/%2Fabs",
    {},
    { host: "::1", secure: true, directory: "/abs", password: "p@" },
  ],
  ["b", { directory: "d" }, { directory: "d", user: "guest" }],
  ["a", { netrc: "/none" }, { user: "anonymous" }],
])("%s with %j", (address, options, expected) => {
  expect(resolve(address, options)).toMatchObject(expected);
});

test.each([
  ["ftp://a/x%0D%0ADELE%20y", {}],
  ["ftp://a/x\r\nDELE y", {}],
  ["a", { directory: "x\nDELE y" }],
  ["a", { user: "u\rDELE y" }],
  ["a", { password: "secret\r\nDELE y" }],
  ["ftp://u:secret#@a/x", {}],
  ["ftp://u:21/secret@a/x", {}],
  ["http://u:secret@a/x", {}],
])("%j with %j is refused without being repeated", (address, options) => {
  const refusal = { code: "LOCK_USAGE", message: expect.not.stringMatching(/secret|DELE/) };
  expect(() => resolve(address, options)).toThrow(expect.objectContaining(refusal));
});
