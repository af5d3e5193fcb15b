// Cargo's runner for wasm32-wasip1: `node wasi.mjs PROGRAM.wasm ARGUMENT...`. The program sees no files.
import fs from "node:fs/promises";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
const system = new WASI({ version: "preview1", args, returnOnExit: true });
const program = await WebAssembly.compile(await fs.readFile(args[0]));
process.exitCode = system.start(new WebAssembly.Instance(program, { wasi_snapshot_preview1: system.wasiImport }));
