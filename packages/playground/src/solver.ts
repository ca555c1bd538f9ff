// Downloads and compiles Z3, once, when a worker first asks for it.
import path from 'z3-solver/build/z3-built.wasm';

let compiled: Promise<WebAssembly.Module> | undefined;
let report: (share: number) => void;

async function download(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL(path, import.meta.url));
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      report((received += chunk.length) / Z3_BYTES);
      controller.enqueue(chunk);
    },
  });
  const headers = { 'content-type': 'application/wasm' };
  return WebAssembly.compileStreaming(new Response(response.body!.pipeThrough(counter), { headers }));
}

/** Only the last caller hears of the progress. After a failure, the next call tries again. */
export function solverModule(onProgress: (share: number) => void): Promise<WebAssembly.Module> {
  report = onProgress;
  return (compiled ??= download().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  }));
}
