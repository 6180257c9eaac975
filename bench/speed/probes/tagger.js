// Loads the part-of-speech tagger as the rules do, and tags as many sentences as the argument says.
import { createRequire } from 'node:module';

const tag = createRequire(import.meta.url)('compromise/two');
const count = Number(process.argv[2]);
for (let index = 0; index < count; index++) tag(`Priya will send ${index} copies of the report to the board in June.`);
console.log(`Tagged ${count}`);
