// No mock: saxen ships only as an ES module, which jest cannot load, so this is the real one as CommonJS.
const { transformFileSync } = require("@swc/core");

const { code } = transformFileSync(require.resolve("../../node_modules/saxen/dist/index.js"), {
  module: { type: "commonjs" },
  jsc: { target: "es2022" },
  inputSourceMap: false,
});
new Function("exports", code)(exports);
