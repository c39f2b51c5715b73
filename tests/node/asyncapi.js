// Reads {document, events} from standard input, checks the document with AsyncAPI's own parser and
// each event against the message of its type, and prints what is wrong as a JSON array.
import { json } from "node:stream/consumers";
import { Parser } from "@asyncapi/parser";
import Ajv from "ajv";
import addFormats from "ajv-formats";

const { document, events } = await json(process.stdin);
const parsed = await new Parser().parse(JSON.stringify(document));

// Severity 0 is an error and 1 a warning.
const problems = parsed.diagnostics
  .filter(({ severity }) => severity <= 1)
  .map(({ path, message }) => `${path.join("/")}: ${message}`);

const ajv = addFormats(new Ajv({ strict: false, logger: false }));
const validators = new Map();
for (const channel of parsed.document?.channels() ?? []) {
  const [message] = channel.messages();
  validators.set(channel.address(), ajv.compile(message.payload().json()));
}

for (const event of events) {
  const validate = validators.get(event.type);
  if (!validate) {
    problems.push(`${event.type}: no channel has this address`);
  } else if (!validate(event)) {
    problems.push(`${event.type}: ${ajv.errorsText(validate.errors)}`);
  }
}
console.log(JSON.stringify(problems));
