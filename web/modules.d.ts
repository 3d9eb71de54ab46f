// What the build supplies.

declare module "pircheck-program" {
  export interface FileSystem {
    mkdirTree(path: string): void;
    chdir(path: string): void;
    readdir(path: string): string[];
    readFile(path: string): Uint8Array<ArrayBuffer>;
    writeFile(path: string, bytes: Uint8Array): void;
  }

  export interface Program {
    FS: FileSystem;
    ENV: Record<string, string | undefined>;
  }

  /** Emscripten's. */
  export interface Options {
    arguments: string[];
    thisProgram: string;
    preRun: ((program: Program) => void)[];
    onExit(code: number): void;
    instantiateWasm?: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => object;
    stdin?: () => null;
    print?: (line: string) => void;
    printErr?: (line: string) => void;
  }

  export default function createProgram(options: Options): Promise<Program>;
}

/** The text of each file under examples/, by its path there. */
declare const EXAMPLES: Readonly<Record<string, string>>;
