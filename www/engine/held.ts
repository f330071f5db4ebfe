import { engineGeneration, guard } from "./index.ts";

/**
 * Holds an object that lives in WebAssembly memory, and makes it anew when its inputs change
 * or the module has been restarted.
 */
export class Held<T extends { free(): void }> {
  private value: T | null = null;
  private inputs: readonly unknown[] = [];
  private generation = -1;

  get(inputs: readonly unknown[], make: () => T): T {
    const current = this.generation === engineGeneration();
    if (this.value && current && inputs.every((input, index) => input === this.inputs[index])) {
      return this.value;
    }
    const value = guard(make);
    this.release();
    [this.value, this.inputs, this.generation] = [value, inputs, engineGeneration()];
    return value;
  }

  release(): void {
    if (this.generation === engineGeneration()) this.value?.free();
    this.value = null;
  }
}
