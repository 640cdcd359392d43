// `npm start`: sets up, then runs the given command, or the first study if there is none.
await import("./setup.mjs");

// npm runs scripts in the package's folder, but paths on the command line are relative to where it was typed.
if (process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
if (process.argv.length === 2) process.argv.push("run", "mebfh");
await import("../dist/cli.js");
