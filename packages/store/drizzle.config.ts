// After a change in src/schema, run `npx drizzle-kit generate --name <what>` in this folder.
export default { dialect: "postgresql", schema: "./src/schema/*.ts", out: "./migrations" };
