// The program that guard.ts runs after a command was killed: node tidy.js <home>
import { tidyUp } from "./lease.ts";

await tidyUp(process.argv[2]);
