import { join } from "node:path";
import { describeNeeding, succeeds } from "./needs.ts";
import { PROJECT, start } from "./processes.ts";
import { scratch, writeFiles } from "./scratch.ts";

// Debian's packages are for Debian's Python, which may not be the first on the path.
const python = ["/usr/bin/python3", "python3"].find((each) =>
  succeeds(each, "-c", "import pyftpdlib, OpenSSL"),
);
const available = python !== undefined && succeeds("perl", "-MNet::FTP", "-e", "1");

export const PASSWORD = "s3cr:t/@x";

export const describeWithFtp = (name, suite) =>
  describeNeeding("pyftpdlib, pyOpenSSL and Perl", available, name, suite);

export async function startFtpServer(...certificate) {
  const [root, control] = [scratch(), scratch()];
  const server = start(python, [
    `${PROJECT}test/support/ftp_server.py`,
    root,
    control,
    ...certificate,
  ]);
  const [, port] = await server.printed(/port (\d+)\n/);
  const urlOf = (path = "lockdir", user = "ann", password = PASSWORD) =>
    `ftp://${user}:${encodeURIComponent(password)}@127.0.0.1:${port}/${path}`;
  const fault = (name) => writeFiles(control, { [name]: "" });
  return { ...server, root, port, urlOf, url: urlOf(), directory: join(root, "lockdir"), fault };
}
