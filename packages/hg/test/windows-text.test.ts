import { expect, test } from "vitest";
import { WindowsText } from "../src/windows/text.ts";

const read = (encoding, hex) => {
  const text = new WindowsText((bytes) => new TextDecoder(encoding).decode(bytes));
  return String(text.whole(Buffer.from(hex.replaceAll(" ", ""), "hex")));
};

test.each([
  ["é|Ж", "latin1", "e9 7c d096"],
  ["Ж_é", "latin1", "d096 5f e9"],
  ["ポー|😀", "shift_jis", "837c 815b 7c f09f9880"],
  ["表\\a", "shift_jis", "955c 5c 61"],
  ["表a", "shift_jis", "edb295 5c5c 61"],
  ["表\\\\a", "shift_jis", "edb295 5c5c 5c5c 61"],
  ["é\\\\a", "latin1", "edb3a9 5c5c 61"],
])("%s is read from what hg prints in %s: %s", (text, encoding, hex) => {
  expect(read(encoding, hex)).toBe(text);
});
