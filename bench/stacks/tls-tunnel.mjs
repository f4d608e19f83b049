// Gives the load generator TLS, on the generator's own core. Arguments: PORT SERVER_PORT
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { connect } from "node:tls";

const [port, serverPort] = process.argv.slice(2).map(Number);
const credentials = JSON.parse(readFileSync("client-tls.json", "utf8"));

createServer({ noDelay: true }, (plain) => {
  const secure = connect({ host: "127.0.0.1", port: serverPort, servername: "ocs.example.org", ...credentials });
  secure.setNoDelay(true).on("error", () => plain.destroy());
  plain.on("error", () => secure.destroy());
  plain.pipe(secure).pipe(plain);
}).listen(port, "127.0.0.1", () => console.log("ready"));
