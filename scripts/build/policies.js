// Content security policies. No page may connect, post a form or load an image from anywhere else.
const SEALED = [
  "default-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
  "img-src 'self' data: blob:",
  // Both office.js and Univer write style elements.
  "style-src 'self' 'unsafe-inline'",
  "worker-src 'self'",
];

// On the Mac and the web, office.js loads MicrosoftAjax.js from the second host, and that library calls eval.
const OFFICE_SCRIPTS = "https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com 'unsafe-eval'";

// Under a domain that it does not know, office.js opens a frame from its own host and waits for it.
const OFFICE_FRAMES = "https://appsforoffice.microsoft.com";

exports.ADD_IN_POLICY = [...SEALED, `frame-src 'self' ${OFFICE_FRAMES}`, `script-src 'self' ${OFFICE_SCRIPTS}`].join(
  "; ",
);
exports.WORKBOOK_POLICY = [...SEALED, "frame-src 'self'", "script-src 'self'"].join("; ");
