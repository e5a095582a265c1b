// Serves dist at the HTTPS address in manifest.xml. The first run asks to trust a development certificate.
import { join } from "node:path";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { config } from "../package.json";
import { serveSite } from "../src/cli/serve-site";

void getHttpsServerOptions()
  .then((tls) => serveSite(join(__dirname, "../dist"), config.dev_server_port, tls))
  .then(({ url }) => console.log(`The add-in is at ${url}taskpane.html`));
