const XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
const KEEP_MS = 60_000;

export function download(fileName: string, xlsx: Uint8Array): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new Uint8Array(xlsx)], { type: XLSX }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_MS);
}
