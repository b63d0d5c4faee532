// These travel inside the code as text, so that a program's bundle needs no other file.

/** A Python file. */
declare module "*.py?raw" {
  const source: string;
  export default source;
}

/** A program for a thread or a process, with all that it imports. See `scripts/plugins.js`. */
declare module "*.ts?bundled" {
  const source: string;
  export default source;
}
