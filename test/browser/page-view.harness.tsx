// A page that holds only the viewer, for page-view.test.ts.
import { render } from "preact";
import { bytesSource, readFiles } from "../../src/files/read";
import { PageView } from "../../src/taskpane/pages";
import "../../src/taskpane/styles";

let file;

Object.assign(window, {
  async read(name: string, bytes: number[], password?: string) {
    const { files, failures } = await readFiles([bytesSource(name, Uint8Array.from(bytes))], { password });
    [file] = files;
    return failures[0]?.message ?? file.sheets.map(({ rows }) => rows);
  },
  show: (place) => render(<PageView file={file} {...place} />, document.querySelector("main")),
});
