// What `scripts/bundle.js` provides.

declare module 'efa:examples' {
  /** The text of each model under `examples`, by a name such as `login/leaking`. */
  const examples: Readonly<Record<string, string>>;
  export default examples;
}

declare module 'efa:report-script' {
  /** The script of the HTML report, which brings new findings to life. */
  export default function run(): void;
}

declare module '*.css' {}

declare module 'z3-solver/build/z3-built.wasm' {
  /** Relative to the script that imports it. */
  const path: string;
  export default path;
}

declare module 'z3-solver/build/z3-built.js' {
  export default function initialise(options: object): Promise<unknown>;
}

/** The size of Z3's WebAssembly, uncompressed. */
declare const Z3_BYTES: number;
