import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { createServer as createSecureServer, type ServerOptions } from "node:https";
import type { AddressInfo } from "node:net";
import sirv from "sirv";

export interface Site {
  /** Ends in a slash. */
  url: string;
  close(): Promise<void>;
}

/** Serves a folder to this machine alone. Port 0 takes any free one. */
export async function serveSite(folder: string, port: number, tls?: ServerOptions): Promise<Site> {
  const files = sirv(folder, { dev: true, etag: true });
  const answer: RequestListener = (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    if (tls) response.setHeader("Access-Control-Allow-Origin", "*");
    files(request, response);
  };
  const server = tls ? createSecureServer(tls, answer) : createServer(answer);
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    url: `${tls ? "https://localhost" : "http://127.0.0.1"}:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
