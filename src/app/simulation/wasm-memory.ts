/**
 * Returns a measure of the WebAssembly memory, in bytes, of the modules that this thread loads from now on.
 * Neither Rapier nor the browser reports it, so the instances are noted as they are made.
 */
export function watchWasmMemory(): () => number {
  const memories = new Set<WebAssembly.Memory>();
  const noting: ProxyHandler<(...inputs: never[]) => Promise<unknown>> = {
    async apply(load, owner, inputs) {
      const made: WebAssembly.Instance | WebAssembly.WebAssemblyInstantiatedSource = await Reflect.apply(
        load,
        owner,
        inputs,
      );
      for (const item of Object.values(('instance' in made ? made.instance : made).exports)) {
        if (item instanceof WebAssembly.Memory) memories.add(item);
      }
      return made;
    },
  };
  for (const name of ['instantiate', 'instantiateStreaming'] as const) {
    Object.assign(WebAssembly, { [name]: new Proxy(WebAssembly[name], noting) });
  }
  return () => [...memories].reduce((bytes, { buffer }) => bytes + buffer.byteLength, 0);
}
