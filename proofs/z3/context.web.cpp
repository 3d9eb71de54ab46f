// Nothing in WebAssembly talks to Z3.
