// node quote.js ENQUIRIES.jsonl [HOST:PORT]
// Streams one request a line to a Shaftwise server, and prints one quote line for each. It needs only the .proto files.
const fs = require("node:fs");
const path = require("node:path");
const readline = require("node:readline");
const { once } = require("node:events");
const grpc = require("@grpc/grpc-js");
const protoLoader = require("@grpc/proto-loader");

const definition = protoLoader.loadSync("shaftwise/v1/configurator.proto", {
  includeDirs: [process.env.SHAFTWISE_PROTOS ?? path.join(__dirname, "../../protos")],
  keepCase: true,
  enums: String,
  defaults: true,
});
const { ConfiguratorService } = grpc.loadPackageDefinition(definition).shaftwise.v1;
const { requestSerialize, requestDeserialize } = ConfiguratorService.service.Recommend;

// The serializer silently drops a field that it does not know, and coerces "false" to true. Either could hide a load.
function lostFields(sent, received, prefix = "") {
  return Object.entries(sent).flatMap(([name, value]) => {
    if (value === null) return [];
    if (typeof value === "object") return lostFields(value, received?.[name], `${prefix}${name}.`);
    return value === received?.[name] ? [] : [prefix + name];
  });
}

// Proto JSON may spell power_kw as powerKw. The keys within `inputs` are a house family's own, and stay as they are.
function withProtoNames(value) {
  if (Array.isArray(value)) return value.map(withProtoNames);
  if (value === null || typeof value !== "object") return value;
  const renamed = Object.create(null);
  for (const [key, item] of Object.entries(value)) {
    const name = key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    const known = /^[a-z][A-Za-z0-9]*$/.test(key) ? name : key;
    if (known in renamed) throw new Error(`${known}: is given twice`);
    renamed[known] = key === "inputs" ? item : withProtoNames(item);
  }
  return renamed;
}

function parse(line) {
  const request = withProtoNames(JSON.parse(line));
  const lost = lostFields(request, requestDeserialize(requestSerialize(request)));
  if (lost.length) throw new Error(`${lost.join(", ")}: not a field of the contract, or not of its type`);
  return request;
}

function quoteLine({ reference, answer, error }) {
  if (error) return [reference, "ERROR", error.message];
  const status = answer.status.replace("STATUS_", "");
  const [part] = answer.recommendations;
  if (!part) {
    const [closest] = answer.rejected;
    const changes = closest?.changes.map((change) => change.text).join(" and ");
    return [reference, status, changes ? `${closest.part} passes with ${changes}` : "no part passes"];
  }
  const price = part.price ? `${part.price.amount.toFixed(2)} ${part.price.currency}` : "price on request";
  const warnings = [...answer.findings, ...part.findings].filter(({ severity }) => severity === "SEVERITY_WARNING");
  const open = `${answer.unchecked.length} unchecked`;
  return [reference, status, part.order_code, price, open, answer.trace_id, ...warnings.map(({ text }) => text)];
}

async function send(call, file) {
  let number = 0;
  for await (const line of readline.createInterface({ input: fs.createReadStream(file) })) {
    number += 1;
    if (!line.trim()) continue;
    let request;
    try {
      request = parse(line.trim());
    } catch (error) {
      console.error(`${file}:${number}: not sent: ${error.message}`);
      process.exitCode = 2;
      continue;
    }
    if (!call.write({ request })) await once(call, "drain");
  }
  call.end();
}

async function print(call) {
  for await (const item of call) {
    console.log(quoteLine(item).join("\t"));
    if (item.error) process.exitCode = 2;
  }
}

const [file, server = "127.0.0.1:50051"] = process.argv.slice(2);
if (!file) {
  console.error("usage: node quote.js ENQUIRIES.jsonl [HOST:PORT]");
  process.exit(2);
}
const loopback = /^(localhost|127\.[\d.]+|\[::1\]):\d+$/i.test(server);
const options = loopback ? { "grpc.enable_http_proxy": 0 } : {};
const call = new ConfiguratorService(server, grpc.credentials.createInsecure(), options).RecommendBatch();
Promise.all([send(call, file), print(call)]).catch((error) => {
  console.error(error.message);
  process.exit(3);
});
