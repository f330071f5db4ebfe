// What the course's YAML may say. docs/course.md explains each key.
import { parse } from "yaml";
import { z } from "zod";

const count = z.int().nonnegative();
const words = z.string().min(1);

const scene = z.strictObject({
  graph: words.optional(),
  example: words.optional(),
  sun: z.int().min(3).max(8).optional(),
  paths: z
    .record(z.string(), z.string().regex(/^\d+,\d+( +\d+,\d+)+$/, "Expected points such as 1,3 6,3"))
    .optional(),
  draw: z
    .union([z.literal("freely"), z.strictObject({ bends: count, monotonic: z.boolean().optional() })], {
      error: "Expected freely, or a limit such as { bends: 1, monotonic: true }",
    })
    .optional(),
  edit: z.boolean().optional(),
  algorithm: words.optional(),
  proof: words.optional(),
  steps: words.optional(),
  predict: z.boolean().optional(),
  layers: z.array(z.enum(["almost-dual", "reduced", "nice-labelling"])).optional(),
  show: z.enum(["graph", "grid"]).optional(),
  verdict: z.boolean().optional(),
});

const until = z.preprocess(
  (value) => (typeof value === "string" ? { [value]: true } : value),
  z
    .strictObject({
      solved: z.literal(true),
      end: z.literal(true),
      cases: z.literal(true),
      joined: count,
      fitted: count,
      clique: z.enum(["edge", "claw"]),
      edges: count,
      suns: count,
      bends: count,
      monotonicBends: count,
      class: z.enum(["maximal", "cactus"]),
      pick: z.enum(["climbing", "centres", "bends", "walk"]),
    })
    .partial()
    .refine((conditions) => Object.keys(conditions).length > 0, "Expected a condition"),
);

export const FRONT_MATTER = z.strictObject({
  title: words,
  tasks: z.array(z.strictObject({ scene: scene.optional(), do: words, until, after: words })).min(1),
});

export const CONTENTS = z
  .array(z.strictObject({ title: words, pages: z.array(z.string().regex(/^[a-z\d-]+$/)).min(1) }))
  .min(1);

export function readYaml(text, schema) {
  const { data, error } = schema.safeParse(parse(text));
  if (error) throw new Error(z.prettifyError(error));
  return data;
}
