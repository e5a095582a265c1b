// Importing it lets pdf.js parse in the same thread.
declare module "pdfjs-dist/legacy/build/pdf.worker.mjs";
