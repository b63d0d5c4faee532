/** A Python file's text. It travels inside the code, so that a program's bundle needs no other file. */
declare module "*.py?raw" {
  const source: string;
  export default source;
}
