// Cargo's runner for wasm32-unknown-unknown: `node bare-wasm.mjs PROGRAM.wasm`. The program has no arguments and no
// output, and a panic shows as a trap.
import fs from "node:fs/promises";

const { instance } = await WebAssembly.instantiate(await fs.readFile(process.argv[2]));
process.exitCode = instance.exports.main(0, 0);
