// Runs a WASI program: node wasi.mjs PROGRAM [ARGUMENT...]
// Its root is the current folder, and its /tmp an empty one that is removed afterwards.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), "inlay-wasi-"));
try {
  const system = new WASI({
    version: "preview1",
    args,
    env: { LANG: "C.UTF-8" },
    preopens: { "/": ".", "/tmp": scratch },
    returnOnExit: true,
  });
  const { instance } = await WebAssembly.instantiate(readFileSync(args[0]), {
    wasi_snapshot_preview1: system.wasiImport,
  });
  process.exitCode = system.start(instance);
} finally {
  rmSync(scratch, { recursive: true });
}
