/** What users import: its file in `dist/`, and the package whose public names it has. */
export const ENTRIES = [
  { file: "index", name: "repo" },
  { file: "lock", name: "loan" },
  ...["config", "graph", "netlock"].map((name) => ({ file: name, name })),
];
