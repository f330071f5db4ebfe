// npm's `prepare` hook. Packing, and installing from git, need dist/; `npm ci` in a checkout does not.
import { realpathSync } from "node:fs";
import { sep } from "node:path";
import { build } from "./lib/build.mjs";
import { main, root } from "./lib/run.mjs";

const packing = ["pack", "publish"].includes(process.env.npm_command);
const calledInCheckout = (realpathSync(process.env.INIT_CWD ?? root) + sep).startsWith(
  realpathSync(root) + sep,
);

if (packing || !calledInCheckout) await main(build);
